import type { ReactNode } from "react";
import type { Finding } from "@/lib/core/edits/finding";
import { anatomyOf, type FlatFormat, type Part, partAt } from "@/lib/core/flat/rows";
import { ROW_NOUNS, type SourceRow } from "@/lib/core/source";
import { countOf } from "@/lib/core/values/words";
import { formatCount, showControls } from "../ui/format";
import { SEVERITY_STATUS } from "../ui/statuses";
import { TONE_TINT } from "../ui/tone";

interface FieldListProps {
  format: FlatFormat;
  row: SourceRow;
  finding: Finding | undefined;
}

/** Every field of one row, by name. */
export function FieldList({ format, row, finding }: FieldListProps): ReactNode {
  const { kind, parts } = anatomyOf(format, row.text, finding?.field);
  const marked = finding && partAt(parts, row, finding);
  const isFixed = "layouts" in format;
  const title = `Fields of ${ROW_NOUNS[format.format]} ${formatCount(row.row)}`;
  const about = [kind, isFixed && countOf(row.text.length, "character")].filter(Boolean).join(", ");
  return (
    <section aria-label={title} className="border-t px-4 py-2 text-xs">
      <p className="mb-1 text-sm">
        <b className="font-semibold">{title}</b> <span className="text-muted">{about}</span>
      </p>
      {parts.length === 0 && row.text !== "" && (
        <p className="text-muted">
          It is like no record of this type of file, so its fields cannot be named.
        </p>
      )}
      <dl className="columns-[21rem] gap-x-6">
        {parts.map((part) => (
          <div
            key={part.start}
            className={`flex break-inside-avoid justify-between gap-3 border-b px-1 ${part.heading ? "break-after-avoid pt-2 font-semibold" : ""} ${finding && part === marked ? `font-semibold ${TONE_TINT[SEVERITY_STATUS[finding.severity].tone]}` : ""}`}
          >
            <dt>
              {isFixed && (
                <span className="inline-block w-16 text-muted tabular-nums">{columnsOf(part)} </span>
              )}
              {format.format === "ncpdp" && (
                <span className="inline-block w-14 text-muted tabular-nums">{part.reference} </span>
              )}
              {part.name}
            </dt>
            <dd className="min-w-0 text-right font-mono wrap-anywhere whitespace-pre-wrap">
              {showControls(part.value)}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function columnsOf({ start, end }: Part): string {
  return end - start === 1 ? String(end) : `${start + 1}–${end}`;
}
