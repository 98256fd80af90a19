/** What an inpatient stay makes necessary on an institutional claim. */
import type { ClaimGuide } from "../claims/claim-guide";
import { isStay } from "../claims/claim-parts";
import { healthCodesOf } from "../claims/health-codes";
import type { Loop } from "../loop";
import { nameIn, type Rule } from "./rule";

const HOSPITAL_INPATIENT = "11";
const STILL_A_PATIENT = "30";

/** Frequency 1 bills a whole stay, and 4 its last part. */
function isFinalBill({ head: clm }: Loop): boolean {
  return clm.is(5, "1", 3) || clm.is(5, "4", 3);
}

function because(claim: Loop, what: string): string {
  return `The claim is for an inpatient stay (bill type ${claim.head.text(5, 1)}${claim.head.text(5, 3)}), so ${what} required.`;
}

export function stayRules({ edition }: ClaimGuide): Rule[] {
  const rules: Rule[] = [
    {
      code: "stay-admission-date-missing",
      snip: 4,
      title: "Inpatient stay has no admission date",
      fix: "Add DTP*435 with the date and hour at which the patient was admitted.",
      ack: "A6:189",
      loops: ["2300"],
      when: isStay,
      check(claim, flag): void {
        if (claim.find("DTP", "435")) return;
        flag({ at: claim.missing("DTP", "435"), message: because(claim, "the admission date is") });
      },
    },
    {
      code: "admission-after-statement",
      snip: 5,
      title: "Admission date is after the statement's last day",
      fix: "Correct the admission date (DTP*435) or the statement dates (DTP*434).",
      ack: "A8:189",
      loops: ["2300"],
      onlyWith: ["DTP*435"],
      check(claim, flag): void {
        const admission = claim.find("DTP", "435");
        if (!admission) return;
        const statement = claim.get("DTP", "434");
        const admitted = admission.day(3);
        const last = statement.lastDay(3);
        // A statement that runs backward has its own finding.
        if (admitted <= last || statement.day(3) > last) return;
        flag({
          at: admission.at(3),
          message: `The admission date ${admitted} is after the statement ends, on ${last}.`,
        });
      },
    },
    {
      code: "admission-details-missing",
      snip: 4,
      title: "Inpatient stay has no admission type, source or patient status",
      fix: "Send the type of admission, its source and the patient's status in CL1.",
      ack: "A6:231",
      loops: ["2300"],
      when: isStay,
      check(claim, flag): void {
        const cl1 = claim.find("CL1");
        if (!cl1)
          return flag({ at: claim.missing("CL1"), message: because(claim, "the admission details are") });
        const position = [1, 2, 3].find((each) => cl1.text(each) === "");
        if (!position) return;
        const ack = ["A6:231", "A6:229", "A6:234"][position - 1]!;
        flag({ at: cl1.at(position), ack, message: because(claim, `the ${nameIn(cl1, position)} is`) });
      },
    },
    {
      code: "admitting-diagnosis-missing",
      snip: 4,
      title: "Inpatient stay has no admitting diagnosis",
      fix: "Send the diagnosis at admission: in 5010 as an HI of its own (ABJ), and in 4010 after the principal diagnosis (BJ).",
      ack: "A6:232",
      loops: ["2300"],
      when: isStay,
      check(claim, flag): void {
        const codes = healthCodesOf(claim);
        const principal = codes.principal[0];
        if (!principal || codes.admitting.length > 0) return;
        const at = edition === "4010" ? principal.hi.at(2) : claim.missing("HI", "ABJ");
        flag({ at, message: because(claim, "the admitting diagnosis is") });
      },
    },
    {
      code: "discharge-hour-missing",
      snip: 4,
      // Nothing in an encounter's handling depends on it.
      severity: "warning",
      title: "Final inpatient bill has no discharge hour",
      fix: "Add DTP*096 with the time at which the patient left.",
      ack: "A6:233",
      loops: ["2300"],
      when: isStay,
      check(claim, flag): void {
        if (claim.find("DTP", "096") || !isFinalBill(claim)) return;
        if (claim.find("CL1")?.is(3, STILL_A_PATIENT)) return;
        flag({
          at: claim.missing("DTP", "096"),
          message: "The bill ends an inpatient stay, but it gives no discharge hour.",
        });
      },
    },
    {
      code: "present-on-admission-missing",
      snip: 4,
      edition: "5010",
      // Some hospitals and some diagnoses are exempt, and a file does not say which.
      severity: "warning",
      title: "Hospital stay does not say which diagnoses were present on admission",
      fix: "Send Y, N, U or W in the ninth component of each diagnosis that is not exempt.",
      ack: "A6:688",
      loops: ["2300"],
      check(claim, flag): void {
        if (!claim.head.is(5, HOSPITAL_INPATIENT, 1)) return;
        const codes = healthCodesOf(claim);
        const principal = codes.principal[0];
        // Nearly all Z codes, such as a newborn's, are exempt, as were ICD-9's V codes.
        if (!principal || principal.hi.has(1, 9) || /^[VZ]/.test(principal.code)) return;
        if (codes.other.some(({ hi, position }) => hi.has(position, 9))) return;
        const message =
          "The claim is for a hospital stay, but no diagnosis says whether it was present on admission.";
        flag({ at: principal.hi.at(1, 9), message });
      },
    },
  ];
  return rules.map((rule) => ({ ...rule, forms: ["institutional"] }));
}
