import type { Day } from "../values/day";
import type { Finding, Place, Severity } from "./finding";
import type { Schedule } from "./settings";

/** Data that only the portal has. */
export type DataSet = "partners" | "members" | "providers" | "codes" | "procedures" | "limits" | "history";

/** What the catalogue, the screens and the reports know of a rule. Each kind of edit adds its own check. */
export interface Edit {
  /** A state's own code as printed, or one of ours, which are lower-case words. */
  code: string;
  severity: Severity;
  /** The fault in a few words, with nothing of any one record. */
  title: string;
  fix: string;
  /** The title of the document that the rule comes from. */
  source: string;
  /** The edit runs only where this data is at hand. */
  needs?: DataSet;
  /** Edits that give way when this one fires on the same record: anywhere in it, or in one loop. */
  replaces?: readonly { code: string; loop?: string }[];
  /** The days on which the edit is in force, by the day of the check. */
  effective?: { from?: Day; to?: Day };
  /** The operator's, in place of `severity` and `effective`. `editOn` applies it. */
  schedule?: Schedule;
  /** The code that an acknowledgment carries: TA105, AK905, IK502, IK304, IK403, or a 277CA's STC01. */
  ack?: string;
}

/** What an edit has to say about one fault. */
export interface Fault<At = Place> {
  at: At;
  message: string;
  expected?: string;
  /** In place of the edit's own, where this fault allows better advice. */
  fix?: string;
  ack?: string;
}

export type Flag<At = Place> = (fault: Fault<At>) => void;

export function inForce({ effective }: Edit, day: Day): boolean {
  return (effective?.from ?? day) <= day && day <= (effective?.to ?? day);
}

/** Values come from the file, so a runaway one must not swell the report. */
const LONGEST_VALUE = 300;

export function shorten(value: string, length: number = LONGEST_VALUE): string {
  return value.length > length ? `${value.slice(0, length)}…` : value;
}

export function toFinding(edit: Edit, { at, message, expected, fix, ack }: Fault): Finding {
  const finding: Finding = { code: edit.code, severity: edit.severity, ...at, message, fix: fix ?? edit.fix };
  if (at.value !== undefined) finding.value = shorten(at.value);
  if (expected !== undefined) finding.expected = expected;
  if (ack ?? edit.ack) finding.ack = ack ?? edit.ack;
  return finding;
}
