import { diagnosisSetOn, DIAGNOSIS_SET_NAMES, isDiagnosisShape } from "../values/codes";
import { type Day, fromCompactDay, isDay } from "../values/day";
import { listOf } from "../values/words";
import { dateConflict, withDatesThatFollow } from "./corrected-dates";
import { codingDate, type Encounter } from "./encounter";
import { labelOf } from "./labels";
import { pathsMatching, patternOf, valueAt, withValueAt } from "./pointer";

/** A field that a program lets a plan correct online. */
export interface CorrectableField {
  /** A JSON Pointer in which `*` stands for each item of a list. */
  pattern: string;
  kind: "text" | "day" | "choice";
  choices?: readonly string[];
  /** What each choice stands for, where its code does not say. */
  meanings?: Readonly<Record<string, string>>;
  /** Whether the field is offered on this encounter, by its present value. The default is always. */
  offered?(value: string, encounter: Encounter): boolean;
  /** Set for a value that is matched exactly. Any other is read as capitals. */
  keepsCase?: true;
  /** Removes what people type by habit and a claim does not carry, such as a diagnosis's point. */
  tidy?(typed: string): string;
  /** Whether the field can be emptied. The default is never. */
  mayBeBlank?(encounter: Encounter): boolean;
  /** For a count or an amount, which can be supplied only where none could be read. */
  toNumber?(text: string): number;
  /** Codes that the program takes as a diagnosis on any date, whatever the form of that day's codes. */
  anyDay?: readonly string[];
  /** A pattern for the fields that change with it, where they hold the same value. */
  leads?(encounter: Encounter, value: string): string | undefined;
  /** What is wrong with a new value, if anything. */
  problem?(value: string, encounter: Encounter): string | undefined;
}

export interface OfferedField extends Pick<CorrectableField, "kind" | "choices" | "meanings"> {
  mayBeBlank?: boolean;
  path: string;
  label: string;
  value: string;
}

export interface Change {
  path: string;
  label: string;
  before: string;
  after: string;
}

export interface CorrectionError {
  path: string;
  message: string;
}

type Rules = { correctableFields: readonly CorrectableField[] };

function isOffered(field: CorrectableField, encounter: Encounter, path: string): boolean {
  const value = valueAt(encounter, path);
  if (field.toNumber) return value === null || encounter.malformed?.[path] !== undefined;
  return typeof value === "string" && (field.offered?.(value, encounter) ?? true);
}

function fieldsByPath(rules: Rules, encounter: Encounter): Map<string, CorrectableField> {
  const fields = new Map<string, CorrectableField>();
  for (const field of rules.correctableFields) {
    for (const path of pathsMatching(encounter, field.pattern)) {
      if (isOffered(field, encounter, path)) fields.set(path, field);
    }
  }
  return fields;
}

/** Whether or not a given claim offers it. */
export function fieldAt(rules: Rules, path: string): CorrectableField | undefined {
  const pattern = patternOf(path);
  return rules.correctableFields.find((each) => each.pattern === pattern);
}

function offeredAt(rules: Rules, encounter: Encounter, path: string): CorrectableField | undefined {
  const field = fieldAt(rules, path);
  return field && isOffered(field, encounter, path) ? field : undefined;
}

export function isCorrectable(rules: Rules, encounter: Encounter, path: string): boolean {
  return offeredAt(rules, encounter, path) !== undefined;
}

/** A fill has one date, so its line's last day is not asked for. */
function onlyFollows({ prescription }: Encounter, path: string): boolean {
  return prescription !== undefined && path === "/lines/0/to";
}

export function correctableFields(rules: Rules, encounter: Encounter): OfferedField[] {
  const fields = [...fieldsByPath(rules, encounter)].filter(([path]) => !onlyFollows(encounter, path));
  return fields.map(([path, { kind, choices, meanings, mayBeBlank }]) => {
    return {
      path,
      label: labelOf(path, encounter),
      kind,
      choices,
      meanings,
      mayBeBlank: mayBeBlank?.(encounter),
      value: valueAsSent(encounter, path),
    };
  });
}

/**
 * The encounter with new values, by JSON Pointer. A correction may not bring in a fault for which the file would
 * have been rejected. `changes` leaves out a value that is already there, so it may be empty.
 */
export function applyCorrection(
  rules: Rules,
  encounter: Encounter,
  values: Readonly<Record<string, unknown>>,
  asOf?: Day,
): { encounter: Encounter; changes: Change[] } | { errors: CorrectionError[] } {
  let corrected = encounter;
  const changes: Change[] = [];
  const errors: CorrectionError[] = [];

  for (const [path, typed] of Object.entries(
    withDatesThatFollow(encounter, withFollowers(rules, encounter, values)),
  )) {
    const field = offeredAt(rules, encounter, path);
    if (!field || typeof typed !== "string") {
      const message = field ? "Give the value as text." : "This field cannot be corrected online.";
      errors.push({ path, message });
      continue;
    }
    const before = valueAsSent(encounter, path);
    const after = tidied(field, typed);
    if (after === before) continue;
    const message = problemWith(field, after, encounter, asOf);
    if (message) errors.push({ path, message });
    corrected = withoutMalformed(withValueAt(corrected, path, field.toNumber?.(after) ?? after), path);
    changes.push({ path, label: labelOf(path, encounter), before, after });
  }

  if (errors.length === 0) errors.push(...conflicts(rules, corrected, changes));
  return errors.length > 0 ? { errors } : { encounter: corrected, changes };
}

/** The text at a path or, where a date or number could not be read, what stood in its place. */
export function valueAsSent(encounter: Encounter, path: string): string {
  return encounter.malformed?.[path] ?? String(valueAt(encounter, path) ?? "");
}

function withoutMalformed(encounter: Encounter, path: string): Encounter {
  if (encounter.malformed?.[path] === undefined) return encounter;
  const others = Object.entries(encounter.malformed).filter(([each]) => each !== path);
  return { ...encounter, malformed: Object.fromEntries(others) };
}

function withFollowers(
  rules: Rules,
  encounter: Encounter,
  values: Readonly<Record<string, unknown>>,
): Record<string, unknown> {
  const all = { ...values };
  for (const [path, typed] of Object.entries(values)) {
    const before = valueAt(encounter, path) as string;
    const pattern = typed !== "" && offeredAt(rules, encounter, path)?.leads?.(encounter, before);
    for (const follower of pattern ? pathsMatching(encounter, pattern) : []) {
      if (valueAt(encounter, follower) === before) all[follower] ??= typed;
    }
  }
  return all;
}

export function tidied(field: CorrectableField, typed: string): string {
  const text = field.keepsCase ? typed.trim() : typed.trim().toUpperCase();
  if (field.kind === "day" && /^\d{8}$/.test(text)) return fromCompactDay(text);
  return field.tidy?.(text) ?? text;
}

function problemWith(
  field: CorrectableField,
  value: string,
  encounter: Encounter,
  asOf?: Day,
): string | undefined {
  if (value === "") return field.mayBeBlank?.(encounter) ? undefined : "Enter a value.";
  if (field.kind === "day" && !isDay(value)) return "Enter a real date, as YYYY-MM-DD.";
  if (field.kind === "day" && asOf && value > asOf) return "The date cannot be in the future.";
  if (field.choices && !field.choices.includes(value)) return `Choose ${listOf(field.choices, "or")}.`;
  return field.problem?.(value, encounter);
}

/** Faults between fields, each laid on a field that was changed. */
function* conflicts(rules: Rules, encounter: Encounter, changes: Change[]): Generator<CorrectionError> {
  const { diagnoses } = encounter;
  const day = codingDate(encounter);
  const set = day ? diagnosisSetOn(day) : (diagnoses[0]?.set ?? "icd-10");
  for (const { path, after } of changes) {
    if (after === "") continue;
    const isListed = path.startsWith("/diagnoses/");
    if (!/diagnos[ei]s\//i.test(path)) {
      const message = isDay(after) && dateConflict(encounter, path, set);
      if (message) yield { path, message };
    } else if (!isDiagnosisShape(set, after) && !fieldAt(rules, path)?.anyDay?.includes(after)) {
      yield { path, message: `${after} is not in the form of an ${DIAGNOSIS_SET_NAMES[set]} code.` };
    } else if (isListed && diagnoses.filter(({ code }) => code === after).length > 1) {
      yield { path, message: `${after} is already on this claim.` };
    }
  }
}
