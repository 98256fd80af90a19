import {
  ADMITTING_DIAGNOSIS,
  BIRTH_DATE,
  CIRCUMSTANCES,
  DATES_OF_SERVICE,
  DIAGNOSES,
  providerIds,
  SEX,
} from "../../encounter/correctable";
import type { CorrectableField } from "../../encounter/correction";

/** What is wrong with an ID, where the agency has published its form. */
interface IdRules {
  memberId?: CorrectableField["problem"];
  providerId?(id: string): string | undefined;
}

function plainId(id: string): string | undefined {
  return /^[\dA-Z]{2,30}$/.test(id) ? undefined : "An ID is 2 to 30 letters and digits.";
}

/** The fields that the edits against the state's records can pend on. */
export function claimCorrections({
  memberId = plainId,
  providerId = plainId,
}: IdRules = {}): CorrectableField[] {
  return [
    { pattern: "/member/id", kind: "text", problem: memberId },
    BIRTH_DATE,
    SEX,
    ...providerIds(providerId),
    DIAGNOSES,
    ADMITTING_DIAGNOSIS,
    ...DATES_OF_SERVICE,
    ...CIRCUMSTANCES,
  ];
}

export function isCrnOf(digits: number, text: string): boolean {
  return text.length === digits && /^\d+$/.test(text);
}

/** For a program whose voids and replacements cite a CRN. */
export function originalCrn(digits: number): CorrectableField {
  return {
    pattern: "/originalClaim",
    kind: "text",
    offered: Boolean,
    problem: (crn) => (isCrnOf(digits, crn) ? undefined : `A claim's CRN is ${digits} digits.`),
  };
}
