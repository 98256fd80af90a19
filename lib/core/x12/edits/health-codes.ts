/** The codes in HI segments that are not diagnoses. */
import type { Flag } from "../../edits/edit";
import type { Diagnosis } from "../../encounter/encounter";
import { type Day, fromCompactDay } from "../../values/day";
import type { ClaimGuide } from "../claims/claim-guide";
import { type HealthCode, healthCodesOf, joined } from "../claims/health-codes";
import type { Loop } from "../loop";
import type { Segment } from "../segment";
import { codingDayAgainst } from "./diagnoses";
import { nameIn, type Rule, theValue } from "./rule";

type IcdSet = Diagnosis["set"];

/** ICD-10-PCS never uses I or O, which look like digits. */
const PROCEDURES: Record<IcdSet, { name: string; shape: RegExp; form: string }> = {
  "icd-9": { name: "ICD-9-CM", shape: /^\d{3,4}$/, form: "three or four digits" },
  "icd-10": {
    name: "ICD-10-PCS",
    shape: /^[\dA-HJ-NP-Z]{7}$/,
    form: "seven digits or capital letters, with no I or O",
  },
};

function proceduresOf(claim: Loop): readonly HealthCode[] {
  const { principalProcedure, otherProcedure } = healthCodesOf(claim);
  return joined(principalProcedure, otherProcedure);
}

/** The qualifiers of ICD-10-PCS are those of ICD-9 with a B before them. */
function setOf({ qualifier }: HealthCode): IcdSet {
  return qualifier.length === 3 ? "icd-10" : "icd-9";
}

function hasProcedure(claim: Loop): boolean {
  return proceduresOf(claim).length > 0;
}

function setDue(claim: Loop, today: Day): IcdSet | undefined {
  if (codingDayAgainst(claim, "icd-9", today)) return "icd-10";
  return codingDayAgainst(claim, "icd-10", today) ? "icd-9" : undefined;
}

/** Checks each code of the segments that open with one of these qualifiers. */
function twoCharacters(...qualifiers: string[]): (hi: Segment, flag: Flag) => void {
  return (hi, flag) => {
    if (!qualifiers.some((qualifier) => hi.is(1, qualifier, 1))) return;
    for (let position = 1; position <= hi.length; position++) {
      if (!hi.has(position) || /^[\dA-Z]{2}$/.test(hi.text(position, 2))) continue;
      const message = `${theValue(hi, position, 2)} is not two digits or capital letters.`;
      flag({ at: hi.at(position, 2), message });
    }
  };
}

export function healthCodeRules({ edition }: ClaimGuide): Rule[] {
  return [
    {
      code: "condition-code-invalid",
      snip: 5,
      forms: ["professional", "institutional"],
      title: "Condition code is not two characters",
      fix: "Use a two-character condition code from the NUBC's list.",
      ack: "A7:460",
      segment: "HI",
      onlyWith: ["HI*BG"],
      check: twoCharacters("BG"),
    },
    {
      code: "value-code-invalid",
      snip: 5,
      forms: ["institutional"],
      title: "Value code is not two characters",
      fix: "Use a two-character value code from the NUBC's list, with any leading zero.",
      ack: "A7:725",
      segment: "HI",
      onlyWith: ["HI*BE"],
      check: twoCharacters("BE"),
    },
    {
      code: "occurrence-code-invalid",
      snip: 5,
      forms: ["institutional"],
      title: "Occurrence code is not two characters",
      fix: "Use a two-character occurrence or occurrence span code from the NUBC's list, with any leading zero.",
      ack: "A7:719",
      segment: "HI",
      onlyWith: ["HI*BH", "HI*BI"],
      check: twoCharacters("BH", "BI"),
    },
    {
      code: "occurrence-span-order",
      snip: 5,
      forms: ["institutional"],
      title: "Occurrence span ends before it starts",
      fix: "Put the earlier date first.",
      ack: "A7:722",
      loops: ["2300"],
      onlyWith: ["HI*BI"],
      check(claim, flag): void {
        for (const { hi, position, code } of healthCodesOf(claim).span) {
          const [from = "", to = ""] = hi.text(position, 4).split("-").map(fromCompactDay);
          if (from <= to) continue;
          flag({
            at: hi.at(position, 4),
            message: `Occurrence span ${code} starts on ${from}, after it ends on ${to}.`,
          });
        }
      },
    },
    {
      code: "icd-procedure-set",
      snip: 5,
      forms: ["institutional"],
      edition: "5010",
      title: "Procedure is from the wrong ICD version for the stay",
      fix: "Use ICD-10-PCS (BBR, BBQ) for a stay that ends on or after 1 October 2015, and ICD-9-CM (BR, BQ) before.",
      ack: "A7:465",
      loops: ["2300"],
      when: hasProcedure,
      check(claim, flag, { asOf }): void {
        for (const procedure of proceduresOf(claim)) {
          const { hi, position, qualifier } = procedure;
          const set = setOf(procedure);
          const due = setDue(claim, asOf);
          if (!due || set === due) continue;
          return flag({
            at: hi.at(position, 1),
            expected: due === "icd-10" ? `B${qualifier}` : qualifier.slice(1),
            message: `The ${nameIn(hi, position, 2)} is sent as ${PROCEDURES[set].name}, but the statement's dates need ${PROCEDURES[due].name}.`,
          });
        }
      },
    },
    {
      code: "icd-procedure-malformed",
      snip: 5,
      forms: ["institutional"],
      title: "Procedure is not in the form of an ICD procedure code",
      fix: "Send the code in capitals, with no decimal point. CPT and HCPCS codes go on the lines.",
      ack: "A7:465",
      loops: ["2300"],
      when: hasProcedure,
      check(claim, flag, { asOf }): void {
        for (const procedure of proceduresOf(claim)) {
          const due = setDue(claim, asOf);
          // Where the qualifier is wrong, the code may well be right.
          if (!due || (edition === "5010" && setOf(procedure) !== due)) continue;
          const { hi, position, code } = procedure;
          const { name, shape, form } = PROCEDURES[due];
          if (shape.test(code)) continue;
          flag({
            at: hi.at(position, 2),
            message: `${theValue(hi, position, 2)} is not an ${name} code, which is ${form}.`,
          });
        }
      },
    },
  ];
}
