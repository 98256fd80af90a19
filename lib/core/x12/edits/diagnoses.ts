import type { Diagnosis } from "../../encounter/encounter";
import { DIAGNOSIS_SET_NAMES, diagnosisSetOn, isDiagnosisShape } from "../../values/codes";
import type { Day } from "../../values/day";
import type { ClaimGuide } from "../claims/claim-guide";
import { codingDayOf, diagnosisListIn } from "../claims/claim-parts";
import { type HealthCode, healthCodesOf, joined } from "../claims/health-codes";
import { perClaim } from "../claims/per-claim";
import type { Loop } from "../loop";
import { birthOf, serviceDatesOf } from "./dates";
import { nameIn, type Rule, theValue } from "./rule";

type DiagnosisSet = Diagnosis["set"];

const MOST_DIAGNOSES = 12;
const SNODENT = "TQ";

/** HI02 to HI12. */
export const LATER_DIAGNOSES = Array.from(
  { length: MOST_DIAGNOSES - 1 },
  (_, index) => `HI${String(index + 2).padStart(2, "0")}`,
);

/** The diagnoses in the one list of a professional or dental claim. */
export const listedDiagnosesOf = perClaim((claim): readonly HealthCode[] => {
  const hi = diagnosisListIn(claim);
  const diagnoses: HealthCode[] = [];
  for (let position = 1; hi && position <= hi.length && position <= MOST_DIAGNOSES; position++) {
    if (!hi.has(position)) continue;
    diagnoses.push({ hi, position, qualifier: hi.text(position, 1), code: hi.text(position, 2) });
  }
  return diagnoses;
});

const billedDiagnosesOf = perClaim((claim): readonly HealthCode[] => {
  const { principal, admitting, reason, cause, other } = healthCodesOf(claim);
  return [admitting, reason, cause, other].reduce(joined, principal);
});

/** A bill gives its principal diagnosis again as the reason for the admission or the visit, and that is no repeat. */
function finalDiagnosesOf(claim: Loop): readonly HealthCode[] {
  const { principal, other } = healthCodesOf(claim);
  return joined(principal, other);
}

/** In 5010, the qualifiers of ICD-10 diagnoses are those of ICD-9 with an A before them. */
function setOf({ qualifier }: HealthCode): DiagnosisSet {
  return qualifier.length === 3 ? "icd-10" : "icd-9";
}

/** A date that cannot be true has a finding of its own. */
function couldBeTrue(day: Day, claim: Loop, today: Day): boolean {
  return day <= today && day >= (birthOf(claim, today)?.day(2) ?? day);
}

/** A date of the claim that calls for the set other than this one. */
type DayAgainst = (claim: Loop, set: DiagnosisSet, today: Day) => Day | undefined;

const serviceDayAgainst: DayAgainst = (claim, set, today) => {
  for (const { from } of serviceDatesOf(claim)) {
    if (diagnosisSetOn(from) !== set && couldBeTrue(from, claim, today)) return from;
  }
  return undefined;
};

export const codingDayAgainst: DayAgainst = (claim, set, today) => {
  const day = codingDayOf(claim);
  return diagnosisSetOn(day) !== set && couldBeTrue(day, claim, today) ? day : undefined;
};

export function diagnosisRules({ form, edition }: ClaimGuide): Rule[] {
  const isBill = form === "institutional";
  const diagnosesOf = isBill ? billedDiagnosesOf : listedDiagnosesOf;
  const dayAgainst = isBill ? codingDayAgainst : serviceDayAgainst;

  /** The set in whose form a code should be and is not, if any. */
  function setUnmet(diagnosis: HealthCode, claim: Loop, today: Day): DiagnosisSet | undefined {
    const { code, qualifier } = diagnosis;
    if (edition === "4010") {
      // 4010 has the same qualifiers for both sets, so only the date decides.
      if (dayAgainst(claim, "icd-9", today)) return isDiagnosisShape("icd-10", code) ? undefined : "icd-10";
      return dayAgainst(claim, "icd-10", today) && !isDiagnosisShape("icd-9", code) ? "icd-9" : undefined;
    }
    const set = setOf(diagnosis);
    // Where the qualifier is wrong, the code may well be right.
    return isDiagnosisShape(set, code) || qualifier === SNODENT || dayAgainst(claim, set, today)
      ? undefined
      : set;
  }

  return [
    {
      code: "diagnosis-set",
      snip: 5,
      edition: "5010",
      title: "Diagnosis is from the wrong ICD version for the service date",
      fix: "Use ICD-10-CM (ABK, ABF) for services from 1 October 2015, and ICD-9-CM (BK, BF) before. Split a claim that has both. An inpatient stay goes by its last day.",
      ack: "A7:255",
      loops: ["2300"],
      check(claim, flag, { asOf }): void {
        let cleared: DiagnosisSet | undefined;
        for (const diagnosis of diagnosesOf(claim)) {
          const { hi, position, qualifier } = diagnosis;
          const set = setOf(diagnosis);
          if (set === cleared || qualifier === SNODENT) continue;
          cleared = set;
          const day = dayAgainst(claim, set, asOf);
          if (!day) continue;
          return flag({
            at: hi.at(position, 1),
            expected: set === "icd-9" ? `A${qualifier}` : qualifier.slice(1),
            message: `${theValue(hi, position, 2)} is sent as ${DIAGNOSIS_SET_NAMES[set]}, but a service on ${day} needs ${DIAGNOSIS_SET_NAMES[diagnosisSetOn(day)]}.`,
          });
        }
      },
    },
    {
      code: "diagnosis-malformed",
      snip: 5,
      title: "Diagnosis is not in the form of an ICD code",
      fix: "Send the code in capitals, with no decimal point or spaces. Use ICD-10-CM for services from 1 October 2015.",
      ack: "A7:255",
      loops: ["2300"],
      check(claim, flag, { asOf }): void {
        for (const diagnosis of diagnosesOf(claim)) {
          const set = setUnmet(diagnosis, claim, asOf);
          if (!set) continue;
          const { hi, position, code } = diagnosis;
          const plain = code.replace(/[. ]/g, "").toUpperCase();
          const mendable = isDiagnosisShape(set, plain);
          const fault =
            mendable && code.includes(".")
              ? "has a decimal point, which a claim leaves out"
              : `is not in the form of an ${DIAGNOSIS_SET_NAMES[set]} code`;
          flag({
            at: hi.at(position, 2),
            ...(mendable && { expected: plain }),
            message: `${theValue(hi, position, 2)} ${fault}.`,
          });
        }
      },
    },
    {
      code: "diagnosis-repeated",
      snip: 5,
      // The guides do not forbid it, though many payers do.
      severity: "warning",
      title: "Diagnosis is listed twice",
      fix: "List each diagnosis once, and point the lines at that one.",
      ack: "A7:255",
      loops: ["2300"],
      onlyWith: isBill ? undefined : LATER_DIAGNOSES,
      check(claim, flag): void {
        const diagnoses = isBill ? finalDiagnosesOf(claim) : listedDiagnosesOf(claim);
        for (const diagnosis of diagnoses) {
          const { hi, position, code } = diagnosis;
          const first = diagnoses.find((other) => other.code === code)!;
          if (first === diagnosis) continue;
          const name = isBill ? nameIn(first.hi, first.position, 2) : `diagnosis ${first.position}`;
          flag({
            at: hi.at(position, 2),
            message: `${theValue(hi, position, 2)} is already listed as ${name}.`,
          });
        }
      },
    },
  ];
}
