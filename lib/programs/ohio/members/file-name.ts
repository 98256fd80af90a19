import type { Fault } from "@/lib/core/edits/edit";
import { placeOfName } from "@/lib/core/edits/finding";
import type { CheckContext } from "@/lib/core/file-type";
import { identifiersOf } from "@/lib/core/plan";
import { type Day, monthOf } from "@/lib/core/values/day";

export type MemberFileId = "pcp" | "screening" | "case-management";

export const UNKNOWN_SUBMITTER = "xxx";
const SUBMITTER = /^[psc](\d{3})\d{4}(?!\d)/i;
const MONTH = /^[psc]\w{3}(0[1-9]|1[0-2])(\d\d)(?!\d)/i;
const COUNT = /\.t(\d\d?)(?!\d)/i;

/** `YYYY-MM`: the month in the file's name, or else that of its receipt. */
export function submissionMonthOf(fileName: string | undefined, asOf: Day): string {
  const named = MONTH.exec(fileName ?? "");
  return named ? `20${named[2]}-${named[1]}` : monthOf(asOf);
}

/** `count` is of the month's files of this type, from 0. */
export function memberFileName(type: MemberFileId, submitter: string, month: string, count: number): string {
  return `${type.charAt(0)}${submitter}${month.slice(5)}${month.slice(2, 4)}.t${String(count).padStart(2, "0")}`;
}

/** The right name keeps what is right in the given one, so that a good name comes back unchanged. */
export function fileNameFault(type: MemberFileId, context: CheckContext): Fault | undefined {
  const { fileName: given, plan } = context;
  if (given === undefined) return undefined;
  const own = plan ? identifiersOf(plan, "submitter-number").filter((id) => /^\d{3}$/.test(id)) : [];
  const named = SUBMITTER.exec(given)?.[1];
  const submitter = own.find((id) => id === named) ?? own[0] ?? named;
  const count = Number(COUNT.exec(given)?.[1] ?? 0);
  const expected = memberFileName(
    type,
    submitter ?? UNKNOWN_SUBMITTER,
    submissionMonthOf(context.fileName, context.asOf),
    count,
  );
  if (submitter && expected === given) return undefined;
  const placeholder = submitter ? "" : `, with your submitter ID for ${UNKNOWN_SUBMITTER}`;
  return {
    at: placeOfName(given),
    message: `The file should be named ${expected}${placeholder}.`,
    expected,
  };
}
