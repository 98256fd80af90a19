import { weekdayOf } from "@/lib/core/calendar/days";
import { everyMonthOn } from "@/lib/core/calendar/schedules";
import { capitationMailing } from "@/lib/core/capitation/mailing";
import type { Mailing } from "@/lib/core/mailing";
import { identifiersOf, type Plan } from "@/lib/core/plan";
import { taxIdSetting } from "@/lib/core/settings";
import { addDays, type Day, toCompactDay } from "@/lib/core/values/day";

export const CAPITATION_SETTINGS = {
  /** ISA06 and GS02 of the 820. */
  capitationSenderId: "SOHODJFSMMIS",
  /** The payer's nine digits in the 820. The state's documents print none, so the default stands for none. */
  agencyTaxId: "000000000",
};

/** Those of the named settings that the state's documents leave open, and that the operator has not filled in. */
export function unsetOf<Name extends string>(settings: Record<Name, string>, ...names: Name[]): Name[] {
  return names.filter((name) => /^[0\s-]*$/.test(settings[name]));
}

/** "Payments are issued every Wednesday." */
function paymentDay(sent: Day): Day {
  return weekdayOf(sent) === "Wednesday" ? sent : paymentDay(addDays(sent, 1));
}

function tradingPartnerOf(plan: Plan): string {
  return identifiersOf(plan, "plan-id")[0] ?? "";
}

/** The guide gives no day of the month, so the first is ours. */
export function capitationOf(settings: typeof CAPITATION_SETTINGS & { agencyName: string }): Mailing {
  return capitationMailing({
    schedule: everyMonthOn(1),
    monthsAhead: 0,
    byRateCell: true,
    unset: unsetOf(settings, "agencyTaxId"),
    payer: {
      name: settings.agencyName,
      taxId: taxIdSetting(settings, "agencyTaxId"),
      senderId: settings.capitationSenderId,
    },
    receiverOf: ({ plan }) => ({
      interchange: tradingPartnerOf(plan),
      group: identifiersOf(plan, "tax-id")[0] ?? tradingPartnerOf(plan),
    }),
    paymentDay,
    nameOf: ({ plan, day, numberInDay }) =>
      `G${toCompactDay(day).slice(2)}${tradingPartnerOf(plan)}v${String(numberInDay).padStart(3, "0")}.820`,
  });
}
