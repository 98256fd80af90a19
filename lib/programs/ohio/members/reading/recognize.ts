import type { LabelledLayout } from "@/lib/core/flat/labelled";
import type { MemberFileId } from "../file-name";
import { CASE_MANAGEMENT, PCP, SCREENING } from "../layouts";

/** Of two with as many records, the earlier wins. */
const LAYOUTS: readonly (readonly [MemberFileId, LabelledLayout])[] = [
  ["screening", SCREENING],
  ["case-management", CASE_MANAGEMENT],
  ["pcp", PCP],
];

const ALL_LABELS = LAYOUTS.flatMap(([, { labels }]) => labels);
const ANY_LABEL = new RegExp(ALL_LABELS.join("|"), "g");

function isDistinctive(label: string): boolean {
  return ALL_LABELS.indexOf(label) === ALL_LABELS.lastIndexOf(label);
}

/** The type that most of the head's records are of, by the labels that no other has. No one record decides. */
export function recognize(head: string): MemberFileId | undefined {
  const text = head.replace(/[\r\n]/g, "").toUpperCase();
  if (/^\s*ISA\W/.test(text)) return undefined;
  const found = text.match(ANY_LABEL) ?? [];
  const count = (label: string): number => found.filter((each) => each === label).length;
  // A table has the labels too, as its headings, but once each and with no tilde.
  const isLabelled = (label: string): boolean =>
    count(label) > (text.includes("~") ? 0 : 1) || text.includes(`${label}|`);
  if (new Set(ALL_LABELS.filter(isLabelled)).size < 2) return undefined;

  const records = LAYOUTS.map(([, { labels }]) => Math.max(...labels.filter(isDistinctive).map(count)));
  const most = Math.max(...records);
  // Without a label of its own, a record can only be the shortest kind, whose one such label is wrong.
  return most === 0 ? "case-management" : LAYOUTS[records.indexOf(most)]![0];
}
