import { toFinding } from "@/lib/core/edits/edit";
import type { Finding, Place } from "@/lib/core/edits/finding";
import type { Change, Entry, Tracking } from "@/lib/core/tracking/tracking";
import { formatDay } from "@/lib/core/values/day";
import { CODES } from "../codes";
import { SCREENING } from "../layouts";
import { placeOf, type ScreeningData } from "../records";
import { aliasesOf, openCase } from "./cases";
import { overlay, valuesOf } from "./entries";
import { type Activity, checkCase } from "./member-file";

const HALVES = [
  { kind: "screening", late: "58", conflict: "63" },
  { kind: "assessment", late: "60", conflict: "64" },
] as const;

function activitiesOf(data: ScreeningData): Activity[] {
  return HALVES.flatMap(({ kind, late }) => {
    const date = data.values?.[kind]?.date;
    return date ? { code: late, date, at: (): Place => placeOf(data, SCREENING, `${kind}Date`) } : [];
  });
}

/** One interview may be sent for two enrollments, but it cannot have had two results. */
function conflictsOf(data: ScreeningData, entries: readonly Entry[]): Finding[] {
  return HALVES.flatMap(({ kind, conflict }) => {
    const { [kind]: sent, trackingId } = data.values!;
    if (!sent?.completed) return [];
    const other = valuesOf(entries, kind).find(
      (kept) =>
        kept.trackingId !== trackingId &&
        kept.completed &&
        kept.date === sent.date &&
        kept.conditions.join() !== sent.conditions.join(),
    );
    if (!other) return [];
    const found = other.conditions.join() || "no condition";
    return toFinding(CODES[conflict], {
      at: placeOf(data, SCREENING, `${kind}Conditions`),
      message: `The ${kind} of ${formatDay(sent.date)} under case tracking ID ${other.trackingId} found ${found}.`,
    });
  });
}

/** Each half that is sent replaces the one that is kept. A half that is left empty leaves it alone. */
export const SCREENING_RULES: Omit<Tracking<ScreeningData>, "report"> = {
  aliases: aliasesOf,
  screen: (_, record, context) => checkCase(record, SCREENING, activitiesOf(record.data), context),
  apply(state, record, context) {
    const { entries, change, refusal } = openCase(state, record, SCREENING, context);
    if (refusal) return { changes: [], findings: [refusal] };

    const { trackingId, screening, assessment } = record.data.values!;
    const key = [context.partner, trackingId] as const;
    const changes: Change[] = [change];
    if (screening) changes.push(overlay("screening", key, { trackingId, ...screening }));
    if (assessment) changes.push(overlay("assessment", key, { trackingId, ...assessment }));
    return { changes, findings: conflictsOf(record.data, entries) };
  },
};
