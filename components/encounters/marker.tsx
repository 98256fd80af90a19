import type { ReactNode } from "react";
import type { EncounterFinding } from "@/lib/server/ledger/encounter-detail";

interface Marker {
  /** Whether a finding is about the field at this JSON Pointer, or about one within it. */
  fails(path: string): boolean;
  /** A field's value, marked if it fails. One that could not be read is then shown as it was sent. */
  mark(path: string, value: ReactNode): ReactNode;
}

export const NOT_SENT = <span className="text-muted">Not sent</span>;

export function marker(findings: readonly EncounterFinding[]): Marker {
  const findingAt = (path: string): EncounterFinding | undefined =>
    findings.find(({ pointer, overridden }) => !overridden && `${pointer}/`.startsWith(`${path}/`));
  return {
    fails: (path) => findingAt(path) !== undefined,
    mark(path, value) {
      const finding = findingAt(path);
      if (!finding) return value;
      return (
        <mark className="rounded-xs bg-waiting-soft px-1 font-semibold text-waiting outline-[1.5px] outline-current">
          {value || value === 0 ? value : finding.value?.trim() || "Not sent"}
          <span className="sr-only"> (fails an edit: {finding.title})</span>
        </mark>
      );
    },
  };
}

/** A paper claim letters its diagnoses, and its lines point to them by letter. */
export function diagnosisLetter(pointer: number): string {
  return String.fromCharCode(64 + pointer);
}
