import { realDate, type Refuse, refuserOf, requireFit } from "../../fixing/entry";
import { typedCents, typedDate } from "../../fixing/typed";
import type { SourceRow } from "../../source";
import { countOf } from "../../values/words";
import type { Slot } from "./fields";
import { idOf, textWith, valueAt } from "./segments";

/** The row's text with what was typed in one slot. */
export function setSlot(row: SourceRow, slot: Slot, typed: string): string {
  const { position, field } = slot;
  const isIsa = idOf(row) === "ISA";
  const refuse: Refuse = refuserOf(field);
  // A form sends back the values that were left alone too, faulty or not.
  if (typed === field.value && (!isIsa || valueAt(row, slot).length === field.width)) return row.text;

  const value = inForm(typed.trim(), slot, refuse);
  if (isIsa && position === 16) refuse("divides values all through the file, so it cannot be changed here");
  requireText(value, row, isIsa && position === 11 ? row.separators!.repetition : slot.separators, refuse);
  requireWidth(value, slot, refuse);
  return textWith(row, slot, isIsa ? inIsa(value, slot, refuse) : value);
}

/** Dates, amounts and codes as X12 writes them. */
function inForm(typed: string, { field, format }: Slot, refuse: Refuse): string {
  if (typed === "") return "";
  if (field.kind === "date") {
    if (field.dateForm === "YYMMDD" && /^\d{6}$/.test(typed)) return typed;
    return realDate(typed, field.dateForm, refuse);
  }
  if (format === "RD8") {
    const days = typed.split(/ (?:-|to) |(?<=^\d{8}|\/\d{4})-/).map((each) => typedDate(each));
    if (days.length === 2 && days.every(Boolean)) return days.join("-");
    refuse("must be two real dates, such as 03/01/2026 to 03/31/2026");
  }
  if (field.kind === "amount") {
    if (/^-?(\d+(\.\d*)?|\.\d+)$/.test(typed)) return typed;
    return String((typedCents(typed) ?? refuse("must be an amount, such as 1250.50")) / 100);
  }
  return field.choices?.find(({ value }) => value === typed.toUpperCase())?.value ?? typed;
}

function requireText(value: string, row: SourceRow, allowed: string | undefined, refuse: Refuse): void {
  const separators = Object.values(row.separators!);
  for (const character of value) {
    if (allowed?.includes(character)) continue;
    if (separators.includes(character))
      refuse(`cannot hold "${character}", which this file uses as a separator`);
    if (/[\p{C}\p{Z}\p{M}]/u.test(character) && character !== " ")
      refuse("cannot hold a line break, a tab or an invisible character");
    if (character > "~")
      refuse(`cannot hold "${character}": X12 takes only plain letters, digits and punctuation`);
  }
}

/** A number's length counts its digits alone. */
function requireWidth(value: string, { field: { width }, definition }: Slot, refuse: Refuse): void {
  const isNumber = definition?.type === "R" || definition?.type === "N0";
  const { length } = isNumber ? value.replace(/[-.]/g, "") : value;
  requireFit(length, width, refuse, isNumber ? "digit" : "character");
}

function inIsa(value: string, { position, field }: Slot, refuse: Refuse): string {
  const padded = paddedForIsa(value, position, field.width!);
  return padded.length === field.width ? padded : refuse(`must have ${countOf(field.width!, "character")}`);
}

/** IDs are padded with spaces and numbers with zeros. The other elements are codes, dates and times. */
export function paddedForIsa(value: string, position: number, width: number): string {
  if ([2, 4, 6, 8].includes(position)) return value.padEnd(width);
  const isNumber = [1, 3, 12, 13].includes(position) && /^\d+$/.test(value);
  return isNumber ? value.replace(/^0+/, "").padStart(width, "0") : value;
}
