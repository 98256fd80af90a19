/** Between a value as the file has it, and as a person reads and types it. */
import type { Field as FormField } from "../../fixing/editor";
import { realDate, type Refuse, refuserOf, requireFit } from "../../fixing/entry";
import { plainText } from "../../fixing/plain";
import { typedCents } from "../../fixing/typed";
import { formatCents } from "../../values/money";
import type { FieldKey } from "../dictionary";
import { problemOf } from "../edits/forms";
import { digitsIn, readAmount, THOUSANDTHS, writeAmount } from "../numbers";
import type { Slot } from "./slots";

const CLINICAL: readonly FieldKey[] = [
  "productId",
  "ingredientId",
  "diagnosis",
  "reviewReason",
  "professionalService",
  "reviewResult",
];

const OVERPUNCHED = /^\d*[{}A-R]$/;

export function kindOfValue({ field: { key, kind } }: Slot): FormField["kind"] {
  if (kind === "amount" || kind === "quantity") return "amount";
  return kind === "date" ? kind : CLINICAL.includes(key) ? "clinical" : undefined;
}

/** An amount is in dollars and a quantity in units, unless what was sent is no such number. */
function readable({ field: { kind }, text }: Slot): string {
  const bare = text.trimStart();
  const number = bare === "" ? NaN : kind === "amount" ? readAmount(bare) : digitsIn(bare);
  if (!Number.isSafeInteger(number)) return text;
  return kind === "amount"
    ? formatCents(number)
    : kind === "quantity"
      ? (number / THOUSANDTHS).toFixed(3)
      : text;
}

export function formField(slot: Slot, reference: string): FormField {
  const { field, among, width } = slot;
  const kind = kindOfValue(slot);
  const choices = field.codes && Object.entries(field.codes).map(([value, meaning]) => ({ value, meaning }));
  return {
    reference,
    name: among.length > 0 ? `${field.name} (${among.join(", ")})` : field.name,
    value: readable(slot),
    ...(kind !== "amount" && { width }),
    ...(kind && { kind }),
    ...(choices && { choices }),
  };
}

/** The file has no decimal points and the form has, so bare digits could be meant either way. */
function numberOf(typed: string, kind: "amount" | "quantity"): string | undefined {
  if (kind === "quantity") {
    const [, units = "", decimals = ""] = /^(?=.*\d)(\d{1,3}$|\d*(?=\.))(?:\.(\d{0,3}))?$/.exec(typed) ?? [];
    return units + decimals === "" ? undefined : String(Number(units + decimals.padEnd(3, "0")));
  }
  if (OVERPUNCHED.test(typed)) return typed;
  const cents = /^0*[1-9]\d*$/.test(typed) ? undefined : typedCents(typed);
  return cents === undefined ? undefined : writeAmount(cents);
}

/** What was typed, as the file is to have it. */
export function writable({ field, width }: Slot, value: string): string {
  const refuse: Refuse = refuserOf(field);
  const { kind } = field;
  if (/[\p{Cc}\p{Zl}\p{Zp}]/u.test(value.trim()))
    refuse("cannot hold a line break, a tab or a control character");
  let text = plainText(value).trim();
  if (text === "") return text;
  if (/[^ -~]/.test(text)) refuse("can hold only plain letters, digits and punctuation");

  if (kind === "date") text = realDate(text, undefined, refuse);
  else if (kind === "time") text = text.replace(/^(\d\d?):/, (_, hour: string) => hour.padStart(2, "0"));
  else if (kind === "code") text = text.toUpperCase();
  else if (kind === "amount")
    text = numberOf(text, kind) ?? refuse("must be dollars and cents, such as 12.50 or -1.21");
  else if (kind === "quantity")
    text =
      numberOf(text, kind) ?? refuse("must be in units with at most three decimals, such as 30 or 1200.0");

  if (text.length > width && (kind === "amount" || kind === "quantity")) refuse("cannot be so large");
  requireFit(text.length, width, refuse);
  const problem = problemOf(field, text, "D0");
  return problem ? refuse(`must be ${problem.expected}`) : text;
}
