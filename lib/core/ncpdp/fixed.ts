import type { Fault } from "../edits/edit";
import { type FieldKey, type Layout, titleOf } from "./dictionary";
import { controlProblem, type Problem, problemOf } from "./edits/forms";
import type { Part } from "./part";

const MAY_BE_BLANK: readonly FieldKey[] = ["receiverId", "trailerMessage", "processorControl", "softwareId"];

export function mayBeBlank(key: FieldKey): boolean {
  return MAY_BE_BLANK.includes(key);
}

const CONTROL = /[\0-\x1f\x7f-\x9f]/;

/** Reads fields at fixed positions into a part. Where the text has the wrong length, none can be trusted. */
export function readFixed(part: Part, layout: Layout, length: number, flag: (fault: Fault) => void): void {
  const whole = part.record.text.slice(0, length);
  const shifted = length !== layout.end;
  const hasControl = CONTROL.test(whole.slice(1));
  for (const { field, start, end } of layout.slots) {
    const { key } = field;
    const text = whole.slice(start, end).trimEnd();
    let problem: Problem | undefined;
    if (shifted) problem = undefined;
    else if (hasControl && CONTROL.test(text)) problem = controlProblem(field);
    else if (text !== "") problem = problemOf(field, text, "D0");
    else if (!mayBeBlank(key)) problem = { message: `${titleOf(key)} is blank.` };
    part.values.push({ key, field, text, offset: start, faulty: shifted || problem !== undefined });
    if (problem) flag({ at: part.at(key), ...problem, ack: field.reject });
  }
}
