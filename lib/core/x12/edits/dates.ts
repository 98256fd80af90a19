import type { Fault } from "../../edits/edit";
import { type Day, numberOfDay } from "../../values/day";
import type { ClaimGuide } from "../claims/claim-guide";
import { claimDatesOf } from "../claims/claim-parts";
import type { Loop } from "../loop";
import type { Segment } from "../segment";
import { perClaim } from "../claims/per-claim";
import { linesOf } from "./claim-lines";
import { nameIn, type Rule, statusesIn } from "./rule";

export interface ServiceDate {
  /** The line's service, unless the dates are the claim's own. */
  service: Segment | undefined;
  dtp: Segment;
  from: Day;
  to: Day;
}

function serviceDate(dtp: Segment, service?: Segment): ServiceDate {
  const from = dtp.day(3);
  return { service, dtp, from, to: dtp.is(2, "D8") ? from : dtp.lastDay(3) };
}

/** The claim's own dates, if it has any, then those of each line that has its own. */
export const sentDatesOf = perClaim((claim): readonly ServiceDate[] => {
  const own = claimDatesOf(claim);
  const dates = own ? [serviceDate(own)] : [];
  for (const { loop, service } of linesOf(claim)) {
    const dtp = loop.find("DTP", "472");
    if (dtp) dates.push(serviceDate(dtp, service));
  }
  return dates;
});

/** A bill's lines are held to its statement by a rule of their own, so the statement stands for them all. */
export function serviceDatesOf(claim: Loop): readonly ServiceDate[] {
  const dates = sentDatesOf(claim);
  const first = dates[0];
  return first && !first.service && first.dtp.is(1, "434") ? [first] : dates;
}

/** The patient's DMG, where its birth date is sent and could be true. */
export function birthOf(claim: Loop, today: Day): Segment | undefined {
  const patient = claim.findAbove("2000C")?.getLoop("2010CA") ?? claim.above("2000B").getLoop("2010BA");
  const dmg = patient.find("DMG");
  return dmg && dmg.date(2) <= numberOfDay(today) ? dmg : undefined;
}

function backward(dtp: Segment): Fault {
  return {
    at: dtp.at(3),
    message: `The ${nameIn(dtp, 3)} range starts on ${dtp.day(3)}, after it ends on ${dtp.lastDay(3)}.`,
  };
}

/** Supplies and rented equipment (HCPCS A4 to A9, B, E and K) are billed at the start of the period that they cover. */
function isBilledAhead(service: Segment | undefined): boolean {
  return service?.id === "SV1" && /^(A[4-9]|[BEK])/.test(service.text(1, 2));
}

export const DATE_RANGE_RULE: Rule = {
  code: "date-range-order",
  snip: 5,
  title: "Date range ends before it starts",
  fix: "Put the earlier date first.",
  ack: "A7:187",
  loops: ["2300"],
  check(claim, flag): void {
    const disability = claim.find("DTP", "314");
    if (disability && disability.day(3) > disability.lastDay(3))
      flag({ ...backward(disability), ack: "A7:21" });
    for (const { dtp, from, to } of sentDatesOf(claim)) if (from > to) flag(backward(dtp));
  },
};

export function dateRules(claimGuide: ClaimGuide): Rule[] {
  const statusAbout = statusesIn(claimGuide);
  return [
    DATE_RANGE_RULE,
    {
      code: "service-date-future",
      snip: 5,
      title: "Service date is in the future",
      fix: "Correct the date, or send the claim once the service has been given.",
      ack: "A7:187",
      loops: ["2300"],
      check(claim, flag, { asOf }): void {
        for (const { service, dtp, from, to } of serviceDatesOf(claim)) {
          if (to <= asOf || from > to || (from <= asOf && isBilledAhead(service))) continue;
          flag({
            at: dtp.at(3),
            message: `The ${nameIn(dtp, 3)} ${from > asOf ? from : to} is after today, ${asOf}.`,
          });
        }
      },
    },
    {
      code: "birth-date-future",
      snip: 5,
      title: "Birth date is in the future",
      fix: "Correct the birth date. Check its century.",
      ack: "A7:158",
      segment: "DMG",
      check(dmg, flag, { asOf }): void {
        if (dmg.date(2) <= numberOfDay(asOf)) return;
        const message = `The ${nameIn(dmg, 2)} ${dmg.day(2)} is after today, ${asOf}.`;
        flag({ at: dmg.at(2), ack: statusAbout(dmg, "A7:158"), message });
      },
    },
    {
      code: "service-before-birth",
      snip: 5,
      title: "Service date is before the patient's birth",
      fix: "Correct the service date or the birth date. Care before a birth is billed under the mother.",
      ack: "A8:187",
      loops: ["2300"],
      check(claim, flag, { asOf }): void {
        const birth = birthOf(claim, asOf);
        if (!birth) return;
        for (const { dtp, from } of serviceDatesOf(claim)) {
          if (dtp.date(3) >= birth.date(2)) continue;
          const message = `The ${nameIn(dtp, 3)} ${from} is before the patient's birth date, ${birth.day(2)}.`;
          return flag({ at: dtp.at(3), message });
        }
      },
    },
    {
      code: "discharge-before-admission",
      snip: 5,
      forms: ["professional", "dental"],
      title: "Discharge date is before the admission date",
      fix: "Correct the admission date (DTP*435) or the discharge date (DTP*096).",
      ack: "A8:190",
      loops: ["2300"],
      onlyWith: ["DTP*096"],
      check(claim, flag): void {
        const discharge = claim.find("DTP", "096");
        const admission = discharge && claim.find("DTP", "435");
        if (!admission || discharge.day(3) >= admission.day(3)) return;
        const message = `The discharge date ${discharge.day(3)} is before the admission date, ${admission.day(3)}.`;
        flag({ at: discharge.at(3), message });
      },
    },
    {
      code: "disability-date-format",
      snip: 4,
      forms: ["professional"],
      edition: "5010",
      title: "Disability date does not fit its qualifier",
      fix: "Send a range (RD8) with qualifier 314, and one date (D8) with 360 for a start or 361 for an end.",
      ack: "A8:21",
      loops: ["2300"],
      onlyWith: ["DTP*314", "DTP*360", "DTP*361"],
      check(claim, flag): void {
        const date = claim.find("DTP", "314") ?? claim.find("DTP", "360") ?? claim.find("DTP", "361");
        if (!date) return;
        const [expected, form] = date.is(1, "314") ? ["RD8", "a range of dates"] : ["D8", "one date"];
        if (date.is(2, expected)) return;
        flag({
          at: date.at(2),
          expected,
          message: `A disability date with qualifier ${date.text(1)} must be ${form}.`,
        });
      },
    },
  ];
}
