import type { ReactNode } from "react";
import { overlaps, type Period } from "@/lib/core/encounter/periods";
import { addDays, type Day, daysBetween, type Span } from "@/lib/core/values/day";
import { formatDays } from "../ui/format";

/** How far the chart reaches on each side of the service. */
const MARGIN_DAYS = 90;

export interface LabelledSpan extends Span {
  label: string;
}

interface SpanChartProps {
  days: Period;
  spans: readonly LabelledSpan[];
  /** What the days are. */
  label?: string;
  /** The chart's two ends, where they are not to lie around the days. */
  scale?: Period;
}

/** Spans against the date of service, on one scale. The bars only repeat the dates beside them. */
export function SpanChart({ days, spans, label = "Date of service", scale }: SpanChartProps): ReactNode {
  const dated = days.from !== "";
  const bar = ({ from, to }: Span, colour: string): ReactNode => {
    const first = scale?.from ?? addDays(days.from, -MARGIN_DAYS);
    const length = daysBetween(first, scale?.to ?? addDays(days.to, MARGIN_DAYS)) + 1;
    const at = (day: Day, extra: number): number =>
      Math.min(100, Math.max(0, (100 * (daysBetween(first, day) + extra)) / length));
    const left = at(from, 0);
    const width = (to === null ? 100 : at(to, 1)) - left;
    return (
      width > 0 && (
        <span
          className={`absolute inset-y-0 min-w-0.5 ${colour}`}
          style={{ left: `${left}%`, width: `${width}%` }}
        />
      )
    );
  };
  return (
    <ul className="space-y-2 px-4 py-3">
      {dated && (
        <li className="flex flex-wrap justify-between gap-x-3 font-semibold">
          <span className="text-waiting">{label}</span>
          {formatDays(days.from, days.to)}
        </li>
      )}
      {spans.map((span, place) => (
        <li key={place}>
          <p className="flex flex-wrap justify-between gap-x-3">
            <span className="min-w-0">{span.label}</span>
            <span className={dated && !overlaps(span, days) ? "text-muted" : undefined}>
              {formatDays(span.from, span.to)}
            </span>
          </p>
          {dated && (
            <div aria-hidden className="relative mt-1 h-1.5 bg-line">
              {bar(days, "-my-1 bg-waiting")}
              {bar(span, "bg-accent")}
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}
