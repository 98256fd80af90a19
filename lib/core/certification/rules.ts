import type { Plan } from "../plan";

/** A type of file that must be signed for before it is processed. */
export interface CertifiedType {
  /** The file type's ID. Each has a sequence of media numbers of its own. */
  id: string;
  /** What the letter calls it. */
  format: string;
  /** What the letter's total counts. Physical records are the rows that its reader's `finish` counts. */
  total: "claims" | "physical records";
}

/** A program's letter of certification (42 CFR 438.606). */
export interface CertificationRules {
  title: string;
  /** Whom the letter is addressed to. */
  agency: string;
  types: readonly CertifiedType[];
  /** The state's own words for a total that differs from the file's. */
  totalMismatch: string;
  /** Each way to write the media number at this place in the sequence, the usual one first. */
  mediaNumbers(plan: Plan, type: string, sequence: number): string[];
}

export function certifiedType(
  rules: CertificationRules | undefined,
  type: string | null,
): CertifiedType | undefined {
  return rules?.types.find(({ id }) => id === type);
}
