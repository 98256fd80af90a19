/** A service line's numbers and codes. */
import type { Fault } from "../../edits/edit";
import { isModifierShape, isProcedureShape } from "../../values/codes";
import type { Segment } from "../segment";
import { perClaim } from "../claims/per-claim";
import { type Line, linesOf } from "./claim-lines";
import { type Rule, theValue } from "./rule";

/** The components of a procedure that hold its modifiers. */
const MODIFIERS = [3, 4, 5, 6];

interface Procedure {
  segment: Segment;
  position: number;
  /** For a procedure as a payer paid it, the line that billed it. */
  billedIn: Line | undefined;
}

/** Each line's procedure, and each that a payer changed it to. */
const proceduresOf = perClaim((claim): readonly Procedure[] => {
  const procedures: Procedure[] = [];
  for (const line of linesOf(claim)) {
    const { loop, service, at } = line;
    procedures.push({ segment: service, position: at.procedure, billedIn: undefined });
    const billed = service.raw(at.procedure);
    for (const child of loop.children) {
      if (child.id !== "2430" || child.head.is(3, billed)) continue;
      procedures.push({ segment: child.head, position: 3, billedIn: line });
    }
  }
  return procedures;
});

/** A payer's procedure that repeats a part of the line's repeats its fault too. */
function repeatsLine({ segment, position, billedIn }: Procedure, component: number): boolean {
  return billedIn?.service.text(billedIn.at.procedure, component) === segment.text(position, component);
}

/** Codes under other qualifiers, such as a state's own, have no one form. */
function isMalformed(segment: Segment, position: number): boolean {
  // Most are five digits, which is told without making a string.
  return (
    segment.digits(position, 2) !== 5 &&
    !isProcedureShape(segment.text(position, 2)) &&
    segment.is(position, "HC", 1)
  );
}

function malformedProcedure(segment: Segment, position: number): Fault {
  return {
    at: segment.at(position, 2),
    message: `${theValue(segment, position, 2)} is not five characters in the form of a CPT or HCPCS code.`,
  };
}

export const LINE_RULES: readonly Rule[] = [
  {
    code: "line-number-order",
    snip: 5,
    title: "Lines are not numbered in order",
    fix: "Number each claim's lines 1, 2, 3 and so on in LX01.",
    ack: "A7:247",
    loops: ["2300"],
    check(claim, flag): void {
      let expected = 0;
      for (const { loop } of linesOf(claim)) {
        if (loop.head.decimal(1) === ++expected) continue;
        const message = `Line ${expected} of the claim is numbered ${loop.head.text(1)}.`;
        return flag({ at: loop.head.at(1), expected: String(expected), message });
      }
    },
  },
  {
    code: "line-control-repeated",
    snip: 5,
    title: "Two lines have the same control number",
    fix: "Give each line of a claim its own control number in REF*6R.",
    ack: "A7:584",
    loops: ["2300"],
    onlyWith: ["REF*6R"],
    check(claim, flag): void {
      const lines = linesOf(claim);
      if (lines.length < 2) return;
      const seen = new Set<string>();
      for (const { loop } of lines) {
        const control = loop.find("REF", "6R");
        if (!control) continue;
        const number = control.text(2);
        if (seen.has(number)) {
          const message = `${theValue(control, 2)} is already used by an earlier line of this claim.`;
          return flag({ at: control.at(2), message });
        }
        seen.add(number);
      }
    },
  },
  {
    code: "bundled-line-unknown",
    snip: 4,
    title: "Line is bundled into a line that the claim does not have",
    fix: "Put in SVD06 the number (LX01) of the line that this one was bundled into.",
    ack: "A8:526",
    loops: ["2430"],
    onlyWith: ["SVD06"],
    check(adjudication, flag): void {
      const svd = adjudication.head;
      if (!svd.has(6)) return;
      const target = svd.decimal(6);
      const lines = adjudication.above("2300").findLoops("2400");
      if (lines.some((line, index) => target === line.head.decimal(1) || target === index + 1)) return;
      flag({
        at: svd.at(6),
        message: `The line is bundled into line ${target}, which this claim does not have.`,
      });
    },
  },
  {
    code: "procedure-malformed",
    snip: 5,
    forms: ["professional", "institutional"],
    title: "Procedure is not in the form of a CPT or HCPCS code",
    fix: "Send the five-character code in capitals, with any leading zeros. Modifiers go in components of their own.",
    ack: "A7:454",
    loops: ["2300"],
    check(claim, flag): void {
      for (const procedure of proceduresOf(claim)) {
        const { segment, position } = procedure;
        if (isMalformed(segment, position) && !repeatsLine(procedure, 2))
          flag(malformedProcedure(segment, position));
      }
    },
  },
  {
    code: "dental-procedure-malformed",
    snip: 5,
    forms: ["dental"],
    title: "Procedure is not in the form of a CDT code",
    fix: "Send the code as a capital D and four digits.",
    ack: "A7:454",
    loops: ["2300"],
    check(claim, flag): void {
      for (const procedure of proceduresOf(claim)) {
        const { segment, position } = procedure;
        if (
          /^D\d{4}$/.test(segment.text(position, 2)) ||
          !segment.is(position, "AD", 1) ||
          repeatsLine(procedure, 2)
        )
          continue;
        flag({
          at: segment.at(position, 2),
          message: `${theValue(segment, position, 2)} is not a D and four digits.`,
        });
      }
    },
  },
  {
    code: "modifier-malformed",
    snip: 5,
    title: "Modifier is not two digits or letters",
    fix: "Send each modifier as two digits or capital letters.",
    ack: "A7:453",
    loops: ["2300"],
    check(claim, flag): void {
      for (const procedure of proceduresOf(claim)) {
        const { segment, position } = procedure;
        if (segment.components(position) < 3) continue;
        for (const component of MODIFIERS) {
          const modifier = segment.text(position, component);
          if (modifier === "" || isModifierShape(modifier) || repeatsLine(procedure, component)) continue;
          const message = `${theValue(segment, position, component)} is not two digits or capital letters.`;
          flag({ at: segment.at(position, component), message });
        }
      }
    },
  },
  {
    code: "surgery-malformed",
    snip: 5,
    forms: ["professional"],
    edition: "5010",
    title: "Surgery under anesthesia is not in the form of a CPT or HCPCS code",
    fix: "Send the surgery's five-character procedure code.",
    ack: "A7:666",
    segment: "HI",
    onlyWith: ["HI*BP"],
    check(hi, flag): void {
      if (!hi.is(1, "BP", 1)) return;
      for (const position of [1, 2]) {
        if (hi.has(position) && !isProcedureShape(hi.text(position, 2)))
          flag(malformedProcedure(hi, position));
      }
    },
  },
  {
    code: "equipment-procedure",
    snip: 4,
    forms: ["professional"],
    title: "Equipment's procedure code differs from the line's",
    fix: "Send the same procedure code in SV501 as in SV101.",
    ack: "A8:454",
    loops: ["2300"],
    onlyWith: ["SV5"],
    check(claim, flag): void {
      for (const { loop, service } of linesOf(claim)) {
        const sv5 = loop.find("SV5");
        if (!sv5 || sv5.text(1, 2) === service.text(1, 2) || isMalformed(service, 1)) continue;
        const expected = service.text(1, 2);
        const message = `${theValue(sv5, 1, 2)} is not the line's procedure code, ${expected}.`;
        flag({ at: sv5.at(1, 2), expected, message });
      }
    },
  },
  {
    code: "ndc-invalid",
    snip: 5,
    title: "National Drug Code is not 11 digits",
    fix: "Send the code in 5-4-2 form without hyphens, padding the short part with a leading zero.",
    ack: "A7:218",
    segment: "LIN",
    check(lin, flag): void {
      if (!lin.is(2, "N4") || lin.digits(3) === 11) return;
      flag({ at: lin.at(3), message: `${theValue(lin, 3)} is not an 11-digit National Drug Code.` });
    },
  },
];
