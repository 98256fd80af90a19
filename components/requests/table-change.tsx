import type { ReactNode } from "react";
import type { Periods } from "@/lib/core/reference/table-change/apply";
import type { TableComparison } from "@/lib/server/requests/table";
import { ruleWords, spanWords } from "../look-up/words";

type Period = Periods[number];

function wordsOf(period: Period): string {
  return "procedure" in period ? ruleWords(period) : "Valid";
}

function Side({
  title,
  periods,
  old = periods,
}: {
  title: string;
  periods: Periods;
  old?: Periods;
}): ReactNode {
  const isNew = (period: Period): boolean =>
    !old.some(
      (was) =>
        wordsOf(was) === wordsOf(period) && was.from <= period.from && (was.to ?? "~") >= (period.to ?? "~"),
    );
  return (
    <div className="min-w-0 flex-1 basis-72 space-y-1">
      <h3 className="text-xs font-medium text-muted">{title}</h3>
      {periods.length === 0 && <p className="rounded-md border px-3 py-1.5">Not in the table</p>}
      {periods.map((period) => (
        <p
          key={period.from}
          className={`rounded-md border px-3 py-1.5 ${isNew(period) ? "bg-accent-soft" : ""}`}
        >
          <span className="block text-xs font-medium">
            {spanWords(period)}
            {isNew(period) && ": changed"}
          </span>
          {wordsOf(period)}
        </p>
      ))}
    </div>
  );
}

/** A code's or a procedure's periods, before a change and after it. */
export function TableChange({ table: { loaded, before, after } }: { table: TableComparison }): ReactNode {
  if (!loaded) return <p>This list is no longer loaded, so its edits are skipped. Approval leaves it so.</p>;
  return (
    <div className="flex flex-wrap gap-4">
      <Side title="As it stands" periods={before} />
      {after ? (
        <Side title="As it would be" periods={after} old={before} />
      ) : (
        <p className="flex-1 basis-72 self-center">
          From that date, the change makes no difference to the table.
        </p>
      )}
    </div>
  );
}
