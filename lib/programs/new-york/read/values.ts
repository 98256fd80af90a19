import type { Edit } from "@/lib/core/edits/edit";
import type { Field } from "@/lib/core/flat/layout";
import type { Day } from "@/lib/core/values/day";
import { inSentence, listOf } from "@/lib/core/values/words";
import { EDITS } from "../edits";
import type { SentRecord } from "../sent-record";

const INVISIBLE = /(?! )[\p{C}\p{Z}]/u;

export const ODD_SPACES = /(?! )[\t\0\p{Zs}]/gu;
export const ODD_SPACES_FIX = "Write plain spaces in place of tabs, null bytes and non-breaking spaces.";

export function fixForSpaces(text: string): string | undefined {
  return text.search(ODD_SPACES) < 0 ? undefined : ODD_SPACES_FIX;
}

/** `must` completes "It must be …". */
export function flagValue(sent: SentRecord, edit: Edit, field: Field, must: string, expected?: string): void {
  const text = sent.text(field);
  const is = INVISIBLE.test(text)
    ? "holds an invisible character, such as a non-breaking space or a tab"
    : `is ${text === "" ? "blank" : `"${text}"`}`;
  sent.flag(edit, field, `The ${inSentence(field.name)} ${is}. It must be ${must}.`, {
    expected,
    fix: fixForSpaces(text),
  });
}

/** `when` completes "It must be blank …". */
export function flagFilled(sent: SentRecord, edit: Edit, field: Field, when: string): void {
  flagValue(sent, edit, field, `blank ${when}`, "nothing");
}

export function checkDate(sent: SentRecord, field: Field, edit: Edit = EDITS.format): Day | null {
  const day = sent.day(field);
  if (!day) flagValue(sent, edit, field, "a real date, written as MMDDYYYY");
  return day;
}

export function checkDigits(sent: SentRecord, field: Field, edit: Edit = EDITS.format): void {
  if (field.number(sent.line) === null) flagValue(sent, edit, field, `${field.width} digits`);
}

/** A long list of codes is named by its `appendix`. */
export function checkCode(
  sent: SentRecord,
  field: Field,
  codes: ReadonlyMap<string, string>,
  edit: Edit,
  appendix?: string,
): void {
  if (codes.has(sent.text(field))) return;
  const choices = listOf([...codes.keys()], "or");
  flagValue(sent, edit, field, appendix ? `a two-digit code of ${appendix}` : choices, choices);
}

export const MEMBER_ID = /^[A-Z]{2}\d{5}[A-Z]$/;

export function checkMemberId(sent: SentRecord, field: Field): void {
  const id = sent.text(field);
  if (MEMBER_ID.test(id)) return;
  const capitals = MEMBER_ID.test(id.toUpperCase()) ? id.toUpperCase() : undefined;
  flagValue(sent, EDITS.memberId, field, "two capitals, five digits and a capital, like AA11111A", capitals);
}
