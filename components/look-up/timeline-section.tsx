import type { ReactNode } from "react";
import type { TimelineSection } from "@/lib/core/tracking/timeline";
import { addDays, addMonths } from "@/lib/core/values/day";
import type { Timeline } from "@/lib/server/look-up/timeline";
import { SpanChart } from "../encounters/span-chart";
import { type Column, Rows } from "../lists/rows";
import { formatDay } from "../ui/format";

interface SectionProps {
  section: TimelineSection;
  timeline: Timeline;
}

export function TimelineSectionView({
  section,
  timeline: { memberId, month, today },
}: SectionProps): ReactNode {
  const { title, answer, rows } = section;
  const columns = section.columns.map((heading, at): Column<(typeof rows)[number]> => ({
    heading,
    cell: ({ cells }) => formatDay(cells[at] ?? ""),
  }));
  const spans = rows.flatMap(({ span }) => span ?? []);
  const days = { from: `${month}-01`, to: addDays(addMonths(`${month}-01`, 1), -1) };
  const ends = [days, ...spans].flatMap(({ from, to }) => [from, to ?? today]).sort();
  return (
    <div className="border-t">
      <div className="px-4 py-3">
        <h3 className="font-semibold">{title}</h3>
        <p aria-live="polite">{answer}</p>
        {rows.length === 0 && (
          <p className="text-sm text-muted">Records appear here once their file is Final.</p>
        )}
      </div>
      {rows.length > 0 && (
        <Rows
          label={`${title} of ${memberId}`}
          columns={columns}
          rows={rows}
          keyOf={(_, place) => `${place}`}
        />
      )}
      {spans.length > 0 && (
        <SpanChart
          label="The chosen month"
          days={days}
          scale={{ from: ends[0]!, to: ends.at(-1)! }}
          spans={spans}
        />
      )}
    </div>
  );
}
