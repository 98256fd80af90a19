/** The rules of a dental claim. */
import { lineDatesOf } from "../claims/claim-parts";
import type { Loop } from "../loop";
import type { Segment } from "../segment";
import { linesOf } from "./claim-lines";
import { sentDatesOf } from "./dates";
import { type Rule, theValue } from "./rule";

/** The Universal system: permanent teeth 1 to 32 and primary A to T. An extra tooth adds 50, or an S. */
const TOOTH = /^(0?[1-9]|[12]\d|3[0-2]|5[1-9]|[67]\d|8[0-2]|[A-T]S?)$/;

function isPredetermination(claim: Loop): boolean {
  return claim.head.is(19, "PB");
}

function componentsIn(segment: Segment, position: number): number {
  return segment.has(position) ? segment.components(position) : 0;
}

const RULES: readonly Rule[] = [
  {
    code: "service-date-missing",
    snip: 4,
    title: "Dental service has no date",
    fix: "Add DTP*472 to the claim, or to each line. To ask about work not yet done, send PB in CLM19.",
    ack: "A6:187",
    loops: ["2300"],
    check(claim, flag): void {
      if (claim.find("DTP", "472") || isPredetermination(claim)) return;
      const undated = linesOf(claim).filter(({ loop }) => !lineDatesOf(loop));
      const first = undated[0];
      if (!first) return;
      const [loop, scope] =
        undated.length === linesOf(claim).length ? [claim, "its lines have"] : [first.loop, "this line has"];
      flag({ at: loop.missing("DTP", "472"), message: `Neither the claim nor ${scope} a service date.` });
    },
  },
  {
    code: "predetermination-dated",
    snip: 4,
    title: "Predetermination has a service date",
    fix: "Take the service dates out. If the work was done, take PB out of CLM19 instead.",
    ack: "A8:187",
    loops: ["2300"],
    onlyWith: ["CLM19"],
    check(claim, flag): void {
      const dated = isPredetermination(claim) && sentDatesOf(claim)[0];
      if (!dated) return;
      flag({
        at: dated.dtp.at(3),
        message: `The claim asks about work not yet done, but gives ${dated.from} as a service date.`,
      });
    },
  },
  {
    code: "tooth-invalid",
    snip: 5,
    title: "Tooth number is not valid",
    fix: "Use 1 to 32 for a permanent tooth and A to T for a primary one. For an extra tooth, use 51 to 82 or AS to TS.",
    ack: "A7:244",
    segment: "TOO",
    check(too, flag): void {
      if (!too.has(2) || TOOTH.test(too.text(2))) return;
      flag({
        at: too.at(2),
        message: `${theValue(too, 2)} is not a tooth in the Universal numbering system.`,
      });
    },
  },
  {
    code: "missing-tooth-invalid",
    snip: 5,
    title: "Number of a missing or extracted tooth is not valid",
    fix: "Use 1 to 32 for a permanent tooth and A to T for a primary one.",
    ack: "A7:244",
    segment: "DN2",
    check(dn2, flag): void {
      if (TOOTH.test(dn2.text(1))) return;
      flag({
        at: dn2.at(1),
        message: `${theValue(dn2, 1)} is not a tooth in the Universal numbering system.`,
      });
    },
  },
  {
    code: "surface-repeated",
    snip: 5,
    title: "Tooth surface is listed twice",
    fix: "List each surface of a tooth once in TOO03.",
    ack: "A7:240",
    segment: "TOO",
    onlyWith: ["TOO03"],
    check(too, flag): void {
      for (let component = 2; component <= componentsIn(too, 3); component++) {
        const surface = too.text(3, component);
        for (let earlier = 1; surface && earlier < component; earlier++) {
          if (!too.is(3, surface, earlier)) continue;
          return flag({
            at: too.at(3, component),
            message: `Surface ${surface} is listed more than once for this tooth.`,
          });
        }
      }
    },
  },
  {
    code: "mouth-area-invalid",
    snip: 5,
    edition: "5010",
    title: "Area of the mouth is not in the form of an area code",
    fix: "Use the ADA's two-digit code for the quadrant, arch or whole mouth.",
    ack: "A7:245",
    segment: "SV3",
    onlyWith: ["SV304"],
    check(sv3, flag): void {
      for (let component = 1; component <= componentsIn(sv3, 4); component++) {
        if (/^(\d\d|[LR])?$/.test(sv3.text(4, component))) continue;
        flag({ at: sv3.at(4, component), message: `${theValue(sv3, 4, component)} is not two digits.` });
      }
    },
  },
  {
    code: "prior-placement-missing",
    snip: 4,
    title: "Replacement prosthesis has no prior placement date",
    fix: "Add DTP*441 to the line with the date on which the earlier one was placed.",
    ack: "A6:200",
    loops: ["2400"],
    onlyWith: ["SV305"],
    check(line, flag): void {
      if (!line.get("SV3").is(5, "R") || line.find("DTP", "441") || line.find("DTP", "139")) return;
      const message =
        "The line replaces a crown, inlay or prosthesis, so the date of the earlier placement is required.";
      flag({ at: line.missing("DTP", "441"), message });
    },
  },
  {
    code: "orthodontic-months",
    snip: 5,
    title: "Months of orthodontic treatment do not add up",
    fix: "Send the months of the whole treatment in DN101, and the months that remain in DN102.",
    ack: "A7:621",
    segment: "DN1",
    check(dn1, flag): void {
      const [total, remaining] = [dn1.decimal(1), dn1.decimal(2)];
      if (total < 0 || remaining < 0) {
        flag({ at: dn1.at(total < 0 ? 1 : 2), message: "Months of treatment cannot be below zero." });
      } else if (dn1.has(1) && remaining > total) {
        flag({
          at: dn1.at(2),
          message: `${remaining} months of treatment remain, but the whole treatment takes only ${total}.`,
        });
      }
    },
  },
];

export const DENTAL_RULES: readonly Rule[] = RULES.map((rule) => ({ ...rule, forms: ["dental"] }));
