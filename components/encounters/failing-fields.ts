import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";

/** Whether this user could clear any of its pends by changing a field, or by waiting for the state's records. */
export function isCorrectableOnline({ canCorrect, findings }: EncounterDetail): boolean {
  return (
    canCorrect && findings.some(({ severity, replacementOnly }) => severity === "pend" && !replacementOnly)
  );
}

/** The fields to offer beneath each finding. One that several findings name is offered beneath the first. */
export function failingFields({ findings }: EncounterDetail): string[][] {
  const offered = new Set<string>();
  return findings.map(({ severity, path, suggestion }) => {
    if (severity !== "pend" || !path) return [];
    const paths = [...new Set([suggestion?.path ?? path, path])].filter((each) => !offered.has(each));
    for (const each of paths) offered.add(each);
    return paths;
  });
}
