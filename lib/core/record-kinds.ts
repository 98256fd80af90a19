import { type Severity, SEVERITY_WORDS } from "./edits/finding";
import type { Program } from "./program";
import { capitalized } from "./values/words";

const CLAIM = "claim";

/** The type of what stands for a file when the state loads encounters from before it used the portal. */
export const HISTORY_TYPE = "history";

/** Ends the ID of a type whose claims are in a state's own format. */
const OWN_CLAIMS = "-encounter";

/** By file type. This is apart from the types themselves, so that a list of files loads no rule book. */
const NOUNS: ReadonlyMap<string | null, string> = new Map([
  ["837p", CLAIM],
  ["837i", CLAIM],
  ["837d", CLAIM],
  ["ncpdp", CLAIM],
  ["nsf", CLAIM],
  ["ub92", CLAIM],
  ["276", "status request"],
  [HISTORY_TYPE, CLAIM],
]);

const LABELS: ReadonlyMap<string, string> = new Map([
  ["health-home", "Health Home"],
  ["ub92", "UB-92"],
]);

const LONGEST_ACRONYM = 5;

/** A type's short name. Most are known by their ID: in capitals where it is short, and otherwise as words. */
export function typeLabel(type: string): string {
  if (type.endsWith(OWN_CLAIMS)) return "Encounters";
  const isShort = type.length <= LONGEST_ACRONYM;
  return LABELS.get(type) ?? (isShort ? type.toUpperCase() : capitalized(type.replaceAll("-", " ")));
}

/** What one record of a type of file is called. Its plural adds an s. */
export function recordNoun(type: string | null): string {
  return NOUNS.get(type) ?? (type?.endsWith(OWN_CLAIMS) ? CLAIM : "record");
}

/** The same as a heading: "Claims". */
export function recordsHeading(type: string | null): string {
  return `${capitalized(recordNoun(type))}s`;
}

/** Only claims become encounters, with CRNs, and can pend. */
export function holdsClaims(type: string | null): boolean {
  return recordNoun(type) === CLAIM;
}

/** A program that takes only tracking files has no encounters, pends or claims to resend. */
export function takesClaims({ fileTypes }: Pick<Program, "fileTypes">): boolean {
  return fileTypes.some(({ tracking }) => !tracking);
}

export function severityWords(severity: Severity, type: string | null): string {
  return SEVERITY_WORDS[severity].replace(CLAIM, recordNoun(type));
}
