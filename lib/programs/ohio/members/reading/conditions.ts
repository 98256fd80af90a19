import type { Edit } from "@/lib/core/edits/edit";
import { type Day, formatDay } from "@/lib/core/values/day";
import { inSentence } from "@/lib/core/values/words";
import { CODES } from "../codes";
import { OTHER_CONDITION, RETIRED_CONDITION } from "../tables";
import { quoted } from "./form";
import type { RecordCheck, Slot } from "./record-check";

const OTHER_SEPARATOR = /^\d\d(?:[^\w,]\d\d)+$/;

/** Sorted, each once. */
export function checkList(
  record: RecordCheck,
  slot: Slot,
  table: ReadonlyMap<string, string>,
  invalid: Edit,
): string[] | undefined {
  const value = record.sent(slot);
  if (!value) return value === "" ? [] : undefined;
  if (table.has(value)) return [value];
  const codes = value.split(",");
  const wrong = codes.find((code) => !table.has(code));
  if (wrong === undefined) return [...new Set(codes)].sort();

  if (OTHER_SEPARATOR.test(value)) {
    return record.refuse(CODES["01"], slot, "has no commas between its codes", value.replace(/\D/g, ","));
  }
  const problem =
    wrong === "" ? "has a comma too many" : `holds ${quoted(wrong)}, which is not one of its codes`;
  return record.flag(invalid, slot, `The ${inSentence(slot.name)} ${problem}.`);
}

/** By the day on which the condition was found, or its management began. */
export function checkRetired(
  record: RecordCheck,
  slot: Slot,
  conditions: readonly string[],
  day: Day,
  invalid: Edit,
): void {
  const { code, from, use } = RETIRED_CONDITION;
  if (day < from || !conditions.includes(code)) return;
  record.flag(
    invalid,
    slot,
    `Condition ${code} was discontinued on ${formatDay(from)}. Asthma is ${use}.`,
    [...new Set(conditions.map((each) => (each === code ? use : each)))].join(","),
  );
}

export function checkDescription(
  record: RecordCheck,
  slot: Slot,
  conditions: readonly string[] | undefined,
): string | undefined {
  const description = record.sent(slot)?.trim();
  if (description === undefined || !conditions) return description;
  const isOther = conditions.includes(OTHER_CONDITION);
  if (isOther === (description !== "")) return description;
  const message = isOther
    ? `Condition ${OTHER_CONDITION} has no description.`
    : `There is a description, but no condition ${OTHER_CONDITION} for it to describe.`;
  return record.flag(CODES["79"], slot, message);
}
