/** The rules of every institutional claim, for a stay or not. */
import { formatDollars } from "../../values/money";
import type { ClaimGuide } from "../claims/claim-guide";
import { isStay } from "../claims/claim-parts";
import { healthCodesOf } from "../claims/health-codes";
import type { Loop } from "../loop";
import { linesOf } from "./claim-lines";
import { sentDatesOf } from "./dates";
import { type Rule, theValue } from "./rule";

/** Revenue codes 0540 to 0549 are an ambulance's. */
function isOnlyTransport(claim: Loop): boolean {
  return linesOf(claim).every(({ service }) => /^054\d$/.test(service.text(1)));
}

/** In 4010, a hospital's laboratory work for others (14) and religious non-medical care (4 and 5) have none. */
function takesDiagnosis(claim: Loop): boolean {
  return !/^(14|[45])/.test(claim.head.text(5, 1));
}

export function billRules({ edition }: ClaimGuide): Rule[] {
  // Before 5010, a revenue code could lose its leading zero.
  const [fewest, digits] = edition === "4010" ? [3, "three or four"] : [4, "four"];
  const rules: Rule[] = [
    {
      code: "bill-type-invalid",
      snip: 5,
      title: "Bill type is not in the form of a bill type",
      fix: "Send its first two digits, without the leading zero, in CLM05-1, and its last digit or letter in CLM05-3.",
      ack: "A7:228",
      segment: "CLM",
      check(clm, flag): void {
        if (!/^[1-9]\d$/.test(clm.text(5, 1))) {
          flag({ at: clm.at(5, 1), message: `${theValue(clm, 5, 1)} is not two digits from 10 to 99.` });
        } else if (!/^[\dA-Z]$/.test(clm.text(5, 3))) {
          flag({
            at: clm.at(5, 3),
            ack: "A7:535",
            message: `${theValue(clm, 5, 3)} is not a digit or a capital letter.`,
          });
        }
      },
    },
    {
      code: "patient-status-invalid",
      snip: 5,
      title: "Patient status is not two digits",
      fix: "Use a two-digit patient status from the NUBC's list, with any leading zero.",
      ack: "A7:234",
      segment: "CL1",
      check(cl1, flag): void {
        if (!cl1.has(3) || cl1.digits(3) === 2) return;
        flag({ at: cl1.at(3), message: `${theValue(cl1, 3)} is not two digits.` });
      },
    },
    {
      code: "principal-diagnosis-missing",
      snip: 4,
      edition: "4010",
      title: "Principal diagnosis is missing",
      fix: "Add an HI segment with the principal diagnosis (BK).",
      ack: "A6:254",
      loops: ["2300"],
      check(claim, flag): void {
        if (healthCodesOf(claim).principal.length > 0 || !takesDiagnosis(claim)) return;
        const message = `A bill of facility type ${claim.head.text(5, 1)} must have a principal diagnosis.`;
        flag({ at: claim.missing("HI", "BK"), message });
      },
    },
    {
      code: "attending-provider-missing",
      snip: 4,
      title: "Attending provider is missing",
      fix: "Add loop 2310A with the provider who was responsible for the patient's care.",
      ack: "A6:562:71",
      loops: ["2300"],
      check(claim, flag): void {
        if (claim.findLoop("2310A") || (edition === "4010" ? !isStay(claim) : isOnlyTransport(claim))) return;
        const care = edition === "4010" ? "an inpatient stay" : "more than transport";
        flag({
          at: claim.missingLoop("2310A"),
          message: `The claim is for ${care}, so the attending provider is required.`,
        });
      },
    },
    {
      code: "line-outside-statement",
      snip: 5,
      title: "Line's date is outside the statement's dates",
      fix: "Correct the line's date (DTP*472), or widen the statement (DTP*434) to take in every service.",
      ack: "A8:187",
      loops: ["2300"],
      check(claim, flag): void {
        const dates = sentDatesOf(claim);
        const statement = dates[0];
        if (!statement || statement.service || statement.from > statement.to) return;
        // A wrong statement strands many lines, and is reported once.
        const outside = dates.find(
          ({ from, to }) => from <= to && (from < statement.from || to > statement.to),
        );
        if (!outside) return;
        flag({
          at: outside.dtp.at(3),
          message: `The service date ${outside.from < statement.from ? outside.from : outside.to} is outside the statement, ${statement.from} to ${statement.to}.`,
        });
      },
    },
    {
      code: "revenue-code-invalid",
      snip: 5,
      title: "Revenue code is not in the form of a revenue code",
      fix: "Send the revenue code as four digits, with its leading zero.",
      ack: "A7:455",
      segment: "SV2",
      check(sv2, flag): void {
        if (sv2.digits(1) >= fewest && sv2.digits(1) <= 4) return;
        flag({ at: sv2.at(1), message: `${theValue(sv2, 1)} is not ${digits} digits.` });
      },
    },
    {
      code: "non-covered-over-charge",
      snip: 3,
      title: "Line's non-covered charge is more than its charge",
      fix: "Send the whole charge in SV203, and the part of it that is not covered in SV207.",
      ack: "A7:596",
      segment: "SV2",
      onlyWith: ["SV207"],
      check(sv2, flag): void {
        if (!sv2.has(7) || Math.abs(sv2.cents(7)) <= Math.abs(sv2.cents(3))) return;
        flag({
          at: sv2.at(7),
          message: `The non-covered charge is ${formatDollars(sv2.cents(7))}, but the line charge is only ${formatDollars(sv2.cents(3))}.`,
        });
      },
    },
  ];
  return rules.map((rule) => ({ ...rule, forms: ["institutional"] }));
}
