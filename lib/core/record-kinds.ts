import { type Severity, SEVERITY_WORDS } from "./edits/finding";

const CLAIM = "claim";

/** The type of what stands for a file when the state loads encounters from before it used the portal. */
export const HISTORY_TYPE = "history";

/** By file type. This is apart from the types themselves, so that a list of files loads no rule book. */
const NOUNS: ReadonlyMap<string | null, string> = new Map([
  ["837p", CLAIM],
  ["837i", CLAIM],
  ["837d", CLAIM],
  ["276", "status request"],
  [HISTORY_TYPE, CLAIM],
]);

/** What one record of a type of file is called. Its plural adds an s. */
export function recordNoun(type: string | null): string {
  return NOUNS.get(type) ?? "record";
}

/** The same as a heading: "Claims". */
export function recordsHeading(type: string | null): string {
  const noun = recordNoun(type);
  return `${noun.charAt(0).toUpperCase()}${noun.slice(1)}s`;
}

/** Only claims become encounters, with CRNs, and can pend. */
export function holdsClaims(type: string | null): boolean {
  return recordNoun(type) === CLAIM;
}

export function severityWords(severity: Severity, type: string | null): string {
  return SEVERITY_WORDS[severity].replace(CLAIM, recordNoun(type));
}
