import type { Edit } from "../../edits/edit";
import { addDays, type Day, daysBetween } from "../../values/day";
import { countOf } from "../../values/words";
import type { EncounterContext, EncounterFlag } from "../edit";
import { citesOriginal } from "../encounter";
import type { Outline, OutlineEdit } from "../outline";
import { SOURCE } from "./shared";

/** What a program counts the days from. */
export interface Clock<Claim> {
  /** Follows "within 120 days of". */
  name: string;
  /** Comes before "130 days before the encounter was sent". */
  event: string;
  /** The claim's dates that are too old, if it has any. */
  startsBefore(claim: Claim, earliest: Day): { at: string; day: Day }[] | undefined;
}

const FROM_SERVICE: Clock<Outline> = {
  name: "its last date of service",
  event: "The service ended",
  startsBefore(claim, earliest) {
    const { facility } = claim;
    if (facility) return facility.to < earliest ? [{ at: "/facility/to", day: facility.to }] : undefined;
    const { lines, prescription } = claim;
    let late: { at: string; day: Day }[] | undefined;
    for (let index = 0; index < lines.length; index++) {
      const day = lines[index]!.to;
      if (day < earliest && day !== "")
        (late ??= []).push({ at: `/lines/${index}/${prescription ? "from" : "to"}`, day });
    }
    return late;
  },
};

export function lateEdit(daysToSend: number, clock: Clock<Outline> = FROM_SERVICE): OutlineEdit {
  return { ...lateBy(daysToSend, clock), readsOutline: true };
}

/** The same, for a clock that may need more of a claim than its outline. */
export function lateBy<Claim extends Outline>(
  daysToSend: number,
  clock: Clock<Claim>,
): Edit & { check(claim: Claim, flag: EncounterFlag, context: EncounterContext): void } {
  const allowed = countOf(daysToSend, "day");
  // Reckoning with days is slow, and a whole file is received on one.
  let deadline = { asOf: "", earliest: "" };
  return {
    code: "late",
    severity: "warning",
    title: "The encounter is late",
    fix: `Send each encounter within ${allowed} of ${clock.name}.`,
    source: SOURCE,
    check(encounter, flag, { asOf }) {
      if (deadline.asOf !== asOf) deadline = { asOf, earliest: addDays(asOf, -daysToSend) };
      const late = clock.startsBefore(encounter, deadline.earliest);
      // Putting a claim right is welcome at any time.
      if (!late || citesOriginal(encounter)) return;
      for (const { at, day } of late) {
        const days = countOf(daysBetween(day, asOf), "day");
        flag({
          at,
          message: `${clock.event} ${days} before the encounter was sent, and ${allowed} are allowed.`,
        });
      }
    },
  };
}
