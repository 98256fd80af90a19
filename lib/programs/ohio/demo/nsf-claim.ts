import type { SampleClaim } from "@/lib/core/synthetic/claim";
import type { Practice } from "@/lib/core/synthetic/world";
import { toCompactDay } from "@/lib/core/values/day";
import { PROVIDER_DIGITS } from "../edits/provider-numbers";
import { CLAIM_DATA, CLAIM_TRAILER, EA0, MEDICAID, PATIENT, PAYER, SERVICE } from "../nsf/layouts";
import { NSF_SETTINGS } from "../nsf/settings";

/** A ride has no diagnosis of its own, and the state wants one on every claim. */
const REASON_FOR_RIDE = "Z0000";

const SELF = "01";

const ACTIONS: Readonly<Record<string, string>> = {
  "7": NSF_SETTINGS.nsfReplaceCode,
  "8": NSF_SETTINGS.nsfTakeBackCode,
};

export function numberOf({ stateId }: Pick<Practice, "stateId">): string {
  return stateId.padStart(PROVIDER_DIGITS, "0");
}

/** One claim's records, from its CA0 through its XA0. */
export function claimRecords(claim: SampleClaim, plan: { name: string; id: string }): string[] {
  const { id: patientNumber, member, lines, referring } = claim;
  const { lastName, firstName, sex } = member;
  const cut = claim.diagnoses.map((code) => code.slice(0, EA0.diagnosis1.width));
  const [diagnosis1 = REASON_FOR_RIDE, diagnosis2, diagnosis3, diagnosis4] = cut;
  const birthDate = toCompactDay(claim.birthDate);
  return [
    PATIENT.record({ patientNumber, lastName, firstName, birthDate, sex, provider: plan.id }),
    PAYER.record({
      sequence: 1,
      patientNumber,
      source: MEDICAID,
      payerName: plan.name,
      relationship: SELF,
      insuredId: claim.memberId,
      lastName,
      firstName,
    }),
    CLAIM_DATA.record({
      patientNumber,
      referringProvider: referring ? numberOf(referring) : "",
      diagnosis1,
      diagnosis2,
      diagnosis3,
      diagnosis4,
      resubmission: ACTIONS[claim.frequency],
      original: claim.cites ?? "",
    }),
    ...lines.map((line, index) => {
      const day = toCompactDay(line.day ?? claim.day);
      return SERVICE.record({
        sequence: index + 1,
        patientNumber,
        from: day,
        to: day,
        place: claim.placeOfService,
        procedure: line.procedure,
        modifier1: line.modifier,
        charge: line.charge,
        pointers: line.pointers.join("") || "1",
        units: Math.round(line.units * 10),
        provider: numberOf(claim.rendering ?? claim.practice),
        paid: line.paid,
      });
    }),
    CLAIM_TRAILER.record({
      patientNumber,
      C: 1,
      D: 1,
      E: 1,
      F: lines.length,
      G: 0,
      H: 0,
      records: lines.length + 3,
      charge: claim.charge,
      payerPaid: claim.paid,
      patientPaid: 0,
    }),
  ];
}
