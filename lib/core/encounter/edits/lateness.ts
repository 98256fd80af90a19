import { addDays, type Day, daysBetween } from "../../values/day";
import { countOf } from "../../values/words";
import type { EncounterEdit } from "../edit";
import { citesOriginal, type Encounter } from "../encounter";
import { SOURCE } from "./shared";

/** The day from which a program counts. */
export interface Clock {
  /** Follows "within 120 days of". */
  name: string;
  /** Empty where the claim does not give it. */
  startOf(encounter: Encounter): Day;
  pathOf(encounter: Encounter): string;
  /** Comes before "130 days before the encounter was sent". */
  event: string;
}

function lastDayOf({ facility, lines }: Encounter): Day {
  if (facility) return facility.to;
  let last = "";
  for (const { to } of lines) if (to > last) last = to;
  return last;
}

const FROM_SERVICE: Clock = {
  name: "its last date of service",
  event: "The last service was",
  startOf: lastDayOf,
  // The whole claim is late, so the finding is on no one line.
  pathOf: ({ facility }) => (facility ? "/facility/to" : "/patientAccount"),
};

export function lateEdit(daysToSend: number, clock: Clock = FROM_SERVICE): EncounterEdit {
  const allowed = countOf(daysToSend, "day");
  // Reckoning with days is slow, and a whole file is received on one.
  let deadline = { receivedOn: "", earliest: "" };
  return {
    code: "late",
    severity: "warning",
    title: "The encounter is late",
    fix: `Send each encounter within ${allowed} of ${clock.name}.`,
    source: SOURCE,
    replacementOnly: true,
    check(encounter, flag, { asOf, receivedOn = asOf }) {
      if (deadline.receivedOn !== receivedOn)
        deadline = { receivedOn, earliest: addDays(receivedOn, -daysToSend) };
      const start = clock.startOf(encounter);
      // Putting a claim right is welcome at any time.
      if (start >= deadline.earliest || start === "" || citesOriginal(encounter)) return;
      flag({
        at: clock.pathOf(encounter),
        message: `${clock.event} ${countOf(daysBetween(start, receivedOn), "day")} before the encounter was sent, and ${allowed} are allowed.`,
      });
    },
  };
}
