import type { Plan } from "../plan";
import { listOf, withCommas } from "../values/words";
import type { CertificationRules, CertifiedType } from "./rules";

/** After this one, a sequence begins again at 1. */
const LAST_IN_SEQUENCE = 99;

/** Something on a letter that does not agree with its file, and so holds the file. */
export type Discrepancy = { field: "total" | "mediaNumber"; message: string };

/** What the portal expects a letter to say. */
export interface Expected {
  plan: Plan;
  type: CertifiedType;
  total: number;
  /** The letter's place among all that the plan has signed for this type, from 1. */
  issue: number;
}

/** Each way to write the media number of a plan's nth letter for a type. */
export function mediaNumbersOf(rules: CertificationRules, plan: Plan, type: string, issue: number): string[] {
  return rules.mediaNumbers(plan, type, ((issue - 1) % LAST_IN_SEQUENCE) + 1);
}

/** A figure that the signer leaves out is the portal's, and so agrees. */
export function discrepanciesOf(
  rules: CertificationRules,
  { plan, type, total, issue }: Expected,
  given: { total?: number; mediaNumber?: string },
): Discrepancy[] {
  const found: Discrepancy[] = [];
  if (given.total !== undefined && given.total !== total) {
    const [stated, read] = [given.total, total].map(withCommas);
    const message = `${rules.totalMismatch}. The letter’s total of ${type.total} is ${stated}, and the file’s is ${read}.`;
    found.push({ field: "total", message });
  }

  const { mediaNumber } = given;
  const next = mediaNumbersOf(rules, plan, type.id, issue);
  if (mediaNumber !== undefined && !next.includes(mediaNumber)) {
    const all = Array.from({ length: LAST_IN_SEQUENCE }, (_, at) =>
      rules.mediaNumbers(plan, type.id, at + 1),
    );
    const fault = all.flat().includes(mediaNumber)
      ? "is out of sequence"
      : `is not one of this plan’s for ${type.format}`;
    const message = `The media number ${mediaNumber} ${fault}. The next was ${listOf(next, "or")}.`;
    found.push({ field: "mediaNumber", message });
  }
  return found;
}
