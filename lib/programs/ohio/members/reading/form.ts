import { type Edit, type Fault, shorten } from "@/lib/core/edits/edit";
import { type PlacedText, positionIn } from "@/lib/core/flat/labelled-positions";
import type { FormFault } from "@/lib/core/flat/labelled-reading";
import { listOf } from "@/lib/core/values/words";
import { CODES, OUR_CODES } from "../codes";

export function quoted(value: string): string {
  return `"${shorten(value, 40)}"`;
}

/** `unlabelled` is the edit for a value without a label, which is not the same in every file. */
export function formFinding(record: PlacedText, fault: FormFault, unlabelled: Edit): [Edit, Fault] {
  const [field] = fault.fields;
  const [edit, message, expected] = inWords(fault, unlabelled);
  const at = {
    ...positionIn(record, fault.at),
    field: field?.label,
    fieldName: field?.name,
    value: fault.sent,
  };
  return [edit, { at, message, expected }];
}

function inWords(
  { kind, sent, fields }: FormFault,
  unlabelled: Edit,
): [edit: Edit, message: string, expected?: string] {
  const label = fields[0]?.label;
  const value = label ? `The value of ${label}` : "A value";
  switch (kind) {
    case "no-bar":
      return [
        CODES["01"],
        `The label ${label} is ${sent ? `followed by ${quoted(sent)}, not` : "not followed by"} a bar.`,
        "|",
      ];
    case "no-tilde":
      return [CODES["01"], `${value} does not end in a tilde.`, "~"];
    case "stray-bar":
      return [CODES["01"], `${value} holds a bar, which can only end a label.`];
    case "stray-tilde":
      return [CODES["01"], "A tilde stands where a label should begin."];
    case "no-record":
      return [CODES["36"], `The text ${quoted(sent)} is no record: it has none of this file's labels.`];
    case "unknown":
      return [
        CODES["36"],
        `${quoted(sent)} is not one of this file's labels.${label ? ` ${label} belongs here.` : ""}`,
        label,
      ];
    case "unlabelled":
      return [
        unlabelled,
        `The value ${quoted(sent)} has no label.${label ? ` ${label} belongs here.` : ""}`,
        label,
      ];
    case "doubled":
      return [CODES["68"], `The label ${label} stands more than once in the record.`];
    case "missing": {
      const labels = fields.map((field) => field.label);
      return [
        CODES["36"],
        `The record lacks the label${labels.length > 1 ? "s" : ""} ${listOf(labels, "and")}.`,
        label,
      ];
    }
    case "alias":
      return [OUR_CODES["oh-member-label"], `The label ${sent} was read as ${label}.`, label];
  }
}
