import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { type Clock, lateBy } from "@/lib/core/encounter/edits/lateness";
import { type Encounter, serviceDates } from "@/lib/core/encounter/encounter";
import { hasThirdParty } from "@/lib/core/scorecards/timeliness";
import type { Day } from "@/lib/core/values/day";
import { firstDayOf, lastDayOf, monthNumber } from "@/lib/core/values/month";
import { countOf } from "@/lib/core/values/words";
import { FIRST_DAY, SOURCE } from "../codes";

/** Both periods run from the end of the month in which the encounter's last service ended. */

function endOfMonth(day: Day): Day {
  return lastDayOf(monthNumber(day));
}

function lastDayAt({ facility, lines }: Encounter, day: Day): string {
  return facility ? "/facility/to" : `/lines/${lines.findIndex(({ to }) => to === day)}/to`;
}

/** Undefined where the dates cannot be right, which is another edit's to say. */
function lastServiceDay(encounter: Encounter): Day | undefined {
  const { from, to } = serviceDates(encounter);
  return from < FIRST_DAY || to < from ? undefined : to;
}

const FROM_END_OF_MONTH: Clock<Encounter> = {
  name: "the end of its month of service",
  event: "The month of service ended",
  startsBefore(encounter, earliest) {
    const day = lastServiceDay(encounter);
    if (!day || day >= earliest || monthNumber(day) === monthNumber(earliest)) return undefined;
    if (hasThirdParty(encounter)) return undefined;
    return [{ at: lastDayAt(encounter, day), day: endOfMonth(day) }];
  },
};

export function latenessEdits(daysToSend: number, monthsToSend: number): EncounterEdit[] {
  const late = lateBy(daysToSend, FROM_END_OF_MONTH);
  const allowed = countOf(monthsToSend, "month");
  // A whole file is received on one day.
  let deadline = { asOf: "", earliest: "" };

  function pastLastMonth(encounter: Encounter, asOf: Day): Day | undefined {
    if (deadline.asOf !== asOf) deadline = { asOf, earliest: firstDayOf(monthNumber(asOf) - monthsToSend) };
    const day = lastServiceDay(encounter);
    return day && day < deadline.earliest ? day : undefined;
  }

  return [
    {
      ...late,
      check(encounter, flag, context) {
        if (!pastLastMonth(encounter, context.asOf)) late.check(encounter, flag, context);
      },
    },
    {
      code: "hi-very-late",
      severity: "warning",
      title: "The encounter is past the last day for any",
      fix: `Send every encounter within ${allowed} of the end of its month of service, even an adjustment or one with a third party.`,
      source: SOURCE,
      check(encounter, flag, { asOf }) {
        const day = pastLastMonth(encounter, asOf);
        if (!day) return;
        const message = `The encounter is late: its month of service ended on ${endOfMonth(day)}, more than ${allowed} ago.`;
        flag({ at: lastDayAt(encounter, day), message });
      },
    },
  ];
}
