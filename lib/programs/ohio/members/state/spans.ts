import { toFinding } from "@/lib/core/edits/edit";
import type { Finding } from "@/lib/core/edits/finding";
import type { Tracking } from "@/lib/core/tracking/tracking";
import { formatDays } from "@/lib/core/values/day";
import { CODES } from "../codes";
import { CASE_MANAGEMENT, type SpanPart } from "../layouts";
import { type CaseManagementData, type CaseSpan, placeInSpan } from "../records";
import { OTHER_CONDITION } from "../tables";
import { aliasesOf, openCase } from "./cases";
import { type KeptSpan, overlay, valuesOf } from "./entries";
import { type Activity, checkCase } from "./member-file";

type Dated = Omit<CaseSpan, "action">;

interface SpanFault {
  code: "28" | "29" | "75" | "76" | "77";
  part: SpanPart;
  message: string;
  fix?: string;
}

/** "Other" stands for many conditions, which only their descriptions tell apart. */
function sameCondition(a: Dated, b: Dated): boolean {
  if (a.condition !== b.condition) return false;
  return a.condition !== OTHER_CONDITION || a.description.toLowerCase() === b.description.toLowerCase();
}

function inWords({ id, condition, from, to }: Dated): string {
  return `span ${id} (condition ${condition}, ${formatDays(from, to)})`;
}

/** An A must be new, and a C must not be. */
function actionFault(span: CaseSpan, kept: Dated | undefined): SpanFault | undefined {
  if (span.action === "C") {
    const message = `This case has no span with condition tracking ID ${span.id}.`;
    return kept ? undefined : { code: "77", part: "id", message };
  }
  if (!kept) return undefined;
  return sameCondition(span, kept) && span.from === kept.from && span.to === kept.to
    ? { code: "75", part: "action", message: `The state already has ${inWords(kept)}.` }
    : { code: "76", part: "id", message: `This condition tracking ID belongs to ${inWords(kept)}.` };
}

function clashWith(span: CaseSpan, others: readonly Dated[]): SpanFault | undefined {
  const rivals = others.filter((other) => sameCondition(span, other));
  const twin = rivals.find(({ from }) => from === span.from);
  if (twin) return { code: "29", part: "from", message: `It begins on the same day as ${inWords(twin)}.` };

  const overlapped = rivals.find(
    ({ from, to }) => from <= (span.to ?? from) && span.from <= (to ?? span.from),
  );
  return overlapped && { code: "28", part: "from", message: `It overlaps ${inWords(overlapped)}.` };
}

/** The state's list has no code for this rule, and 28 is the nearest. */
function outOfOrder(span: CaseSpan, kept: readonly Dated[]): SpanFault | undefined {
  const later =
    span.action === "A" && kept.find((other) => sameCondition(span, other) && other.from > span.from);
  if (!later) return undefined;
  return {
    code: "28",
    part: "from",
    message: `It comes before ${inWords(later)}, and a condition's spans must be added in order of time.`,
    fix: "Change that span to the earlier dates, with change indicator C, and add the later dates as a new span.",
  };
}

/**
 * A record is judged by what it would leave, so it can end one span and begin the next with its sets in any
 * order. Of two of its sets that clash, the later is flagged. `kept` are all those of the enrollment.
 */
function checkSpans(data: CaseManagementData, kept: readonly KeptSpan[]): Finding[] {
  const { trackingId, spans } = data.values!;
  const keptAs = ({ id }: CaseSpan): KeptSpan | undefined =>
    kept.find((each) => each.trackingId === trackingId && each.id === id);
  const changes = spans.filter((span) => span.action === "C" && keptAs(span));
  const changed = new Set(changes.map(keptAs));
  const untouched = kept.filter((each) => !changed.has(each));

  const sound: CaseSpan[] = [];
  return spans.flatMap((span, index) => {
    const fault =
      actionFault(span, keptAs(span)) ??
      clashWith(span, [...untouched, ...sound]) ??
      outOfOrder(span, untouched);
    if (!fault) {
      sound.push(span);
      return [];
    }
    const { code, part, ...words } = fault;
    return toFinding(CODES[code], { at: placeInSpan(data, index, part), ...words });
  });
}

function activitiesOf(data: CaseManagementData): Activity[] {
  return (data.values?.spans ?? []).map(({ from }, index) => ({
    code: "62",
    date: from,
    at: () => placeInSpan(data, index, "from"),
  }));
}

export const CASE_MANAGEMENT_RULES: Omit<Tracking<CaseManagementData>, "report"> = {
  aliases: aliasesOf,
  screen: (_, record, context) => checkCase(record, CASE_MANAGEMENT, activitiesOf(record.data), context),
  apply(state, record, context) {
    const { entries, trackingIds, change, refusal } = openCase(state, record, CASE_MANAGEMENT, context);
    if (refusal) return { changes: [], findings: [refusal] };

    const { trackingId, spans } = record.data.values!;
    const kept = valuesOf(entries, "span").filter((each) => trackingIds.includes(each.trackingId));
    const changes = spans.map(({ id, condition, description, from, to }) =>
      overlay("span", [context.partner, trackingId, id], {
        trackingId,
        id,
        condition,
        description,
        from,
        to,
      }),
    );
    return { changes: [change, ...changes], findings: checkSpans(record.data, kept) };
  },
};
