/** Which claims a status request is about, by the search keys that a 276 gives. */
import type { Encounter } from "../../encounter/encounter";
import { MOST_FOUND, type ClaimSearch, type FoundClaim } from "../../responses/inquiry";
import type { AskedLine, InquiryLevel, InquiryNote } from "./note";

const PROVIDER = "19";
const DEPENDENT = "23";

function idsOf({ names }: InquiryLevel): string[] {
  return names.flatMap((name) => name[9] || []);
}

/** The keys that the ledger can search by. A dependent with no ID is sought under the subscriber's. */
export function searchFor(inquiry: InquiryNote): ClaimSearch {
  const { levels, claimNumber, from, to, charge, patientAccount, trace } = inquiry;
  const memberId = levels.flatMap(idsOf).at(-1) ?? "";
  return { memberId, claimNumber, from, to, charge, likelyClaimId: patientAccount || trace };
}

/** The positions of the claim's lines that a line of the request is about. */
export function linesFor(asked: AskedLine, { lines }: Encounter): number[] {
  return [...lines.keys()].filter((at) => {
    const { procedure, ndc, modifiers, revenueCode = "", charge, from, to } = lines[at]!;
    return (
      (!asked.procedure || asked.procedure === procedure || asked.procedure === ndc) &&
      (!asked.revenueCode || asked.revenueCode.padStart(4, "0") === revenueCode.padStart(4, "0")) &&
      asked.modifiers.every((modifier) => modifiers.includes(modifier)) &&
      asked.charge === charge &&
      asked.from <= from &&
      to <= asked.to
    );
  });
}

function fits(inquiry: InquiryNote, encounter: Encounter): boolean {
  const { levels, billType, medicalRecord, patientAccount, lines } = inquiry;
  const { npi, stateId } = encounter.billingProvider;
  const providers = levels.filter(({ code }) => code === PROVIDER).flatMap(idsOf);
  if (!providers.some((id) => id === npi || id === stateId)) return false;
  const dependent = levels.find(({ code }) => code === DEPENDENT);
  if (dependent && idsOf(dependent).length === 0 && dependent.birthDate !== encounter.member.birthDate)
    return false;
  if (inquiry.claimNumber) return true;
  return (
    // A bill type is written with or without its leading zero.
    (!billType || billType.slice(-3) === encounter.facility?.billType) &&
    (!medicalRecord || medicalRecord === encounter.medicalRecord) &&
    (!patientAccount || patientAccount === encounter.patientAccount) &&
    (inquiry.from !== "" || lines.some((line) => linesFor(line, encounter).length > 0))
  );
}

/**
 * Those of the claims found that answer the request, in CRN order. The trace number narrows them where it is
 * some claim's CLM01, and is otherwise only the sender's own reference.
 */
export function matchesOf(inquiry: InquiryNote, found: readonly FoundClaim[]): FoundClaim[] | "too-many" {
  const { likelyClaimId } = searchFor(inquiry);
  const fitting = found.filter(({ encounter }) => fits(inquiry, encounter));
  const named = fitting.filter(({ encounter }) => encounter.patientAccount === likelyClaimId);
  const cutShort = found.length > MOST_FOUND;
  if (cutShort && (named.length === 0 || found.at(-1)!.encounter.patientAccount === likelyClaimId))
    return "too-many";
  return (named.length > 0 ? named : fitting).sort((a, b) => Number(a.crn) - Number(b.crn));
}
