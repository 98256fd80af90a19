/** Worst first. */
export const SEVERITIES = [
  "reject-file",
  "reject-batch",
  "reject-record",
  "deny",
  "pend",
  "warning",
] as const;
export type Severity = (typeof SEVERITIES)[number];

export const SEVERITY_WORDS: Readonly<Record<Severity, string>> = {
  "reject-file": "Rejects the file",
  "reject-batch": "Rejects the batch",
  "reject-record": "Rejects the claim",
  deny: "Denies the claim",
  pend: "Pends the claim",
  warning: "Warning",
};

/** A spot in a file. Numbers count from 1 through the whole file, and lines are those an editor shows. */
export interface Place {
  line: number;
  column: number;
  segment?: number;
  loop?: string;
  /** The format's own reference: `CLM02`, `CLM05-3`, or a whole segment's ID. */
  field?: string;
  /** The field in plain words. */
  fieldName?: string;
  value?: string;
  /** Set when a whole segment is absent, and the place is where it should have been. */
  missing?: true;
}

const FILE_NAME = "File name";

/** The place of a finding about what a file is called. */
export function placeOfName(value: string | undefined): Place {
  return { line: 1, column: 1, fieldName: FILE_NAME, value };
}

export function isAboutName({ fieldName }: Place): boolean {
  return fieldName === FILE_NAME;
}

export interface Finding extends Place {
  code: string;
  severity: Severity;
  record?: number;
  /** The record's own number, so that it can be found in the sender's system. */
  claimId?: string;
  expected?: string;
  message: string;
  fix: string;
  /** The code that an acknowledgment carries for this fault. */
  ack?: string;
  /** A JSON Pointer to the part of the encounter that the finding is about. */
  pointer?: string;
  /** The same pointer, when changing that field online can clear the finding. */
  path?: string;
  /** A person has set the edit aside for this encounter, so the finding is only a warning. */
  overridden?: true;
}

/** Findings that are one mistake made many times. */
export interface Cause {
  key: string;
  code: string;
  severity: Severity;
  loop?: string;
  field?: string;
  fieldName?: string;
  title: string;
  fix: string;
  /** The document that the rule comes from. */
  source: string;
  /** Exact, however many of the findings are listed. */
  count: number;
}

export function causeKey({ code, loop, field }: Pick<Finding, "code" | "loop" | "field">): string {
  return `${code} ${loop ?? ""} ${field ?? ""}`;
}

export function rejects(severity: Severity): boolean {
  return severity === "reject-file" || severity === "reject-batch" || severity === "reject-record";
}
