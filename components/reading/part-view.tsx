import { type ReactNode, useEffect, useState } from "react";
import { programName } from "@/lib/programs";
import { STATEMENT_STATUS, Statements } from "../mailbox/statements";
import { TableRows } from "../mailbox/table-rows";
import { Button } from "../ui/button";
import { formatCount } from "../ui/format";
import { Notice } from "../ui/notice";
import { Choices } from "./choices";
import type { ReadPart } from "./run-reading";

const PAGE_ROWS = 50;

/** The file is read again only when a page lies beyond these. */
export const ROWS_HELD = 20 * PAGE_ROWS;

interface Section {
  id: string;
  label: string;
  count: number;
  note?: string;
  /** From and up to these places among the rows that are held. */
  rows(from: number, to: number): ReactNode;
}

function sectionsOf({ reading }: ReadPart): Section[] {
  if ("tables" in reading) {
    return reading.tables.map((table) => ({
      ...table,
      label: table.facts ? table.title : `${table.title} (${formatCount(table.count)})`,
      rows: (from, to) => <TableRows table={{ ...table, items: table.items.slice(from, to) }} />,
    }));
  }
  const { lists } = reading.statements;
  // Where all are of one tone, there is nothing to choose.
  return lists.slice(0, lists.length > 2 ? undefined : 1).map(({ id, count, items }) => ({
    id,
    count,
    label: `${id === "all" ? "All" : STATEMENT_STATUS[id].label} (${formatCount(count)})`,
    rows: (from, to) => <Statements statements={items.slice(from, to)} />,
  }));
}

interface PartViewProps {
  part: ReadPart;
  /** The first of the rows that `part` holds. */
  held: number;
  onNeed(first: number): void;
}

/** One kind of response, a section and a page at a time. */
export function PartView({ part, held, onNeed }: PartViewProps): ReactNode {
  const [{ id, first }, setPlace] = useState<{ id?: string; first: number }>({ first: 0 });
  const needed = first - (first % ROWS_HELD);
  useEffect(() => onNeed(needed), [needed, onNeed]);

  const sections = sectionsOf(part);
  // A response is opened for its problems, which may be a few among thousands.
  const section = sections.find((each) => each.id === (id ?? "bad")) ?? sections[0];
  const overall = "statements" in part.reading ? part.reading.statements.overall : undefined;
  return (
    <>
      <div className="space-y-3 px-4 py-3">
        <div>
          <h3 className="font-semibold">
            {part.title}
            {part.program && <span className="font-normal text-muted"> · {programName(part.program)}</span>}
          </h3>
          <p className="text-sm text-muted">
            {part.purpose}{" "}
            {!part.program && "A code whose meaning is not known here is shown as it was sent."}
          </p>
        </div>
        {overall && <Notice tone={overall.tone} title={overall.text} />}
        {sections.length > 1 && (
          <Choices
            label="Sections"
            choices={sections.map((each) => ({
              key: each.id,
              label: each.label,
              current: each === section,
              choose: () => setPlace({ id: each.id, first: 0 }),
            }))}
          />
        )}
        {(section?.count === 0 || section?.note) && (
          <p className="text-sm text-muted">{section.count === 0 ? "None." : section.note}</p>
        )}
      </div>
      {section && section.count > 0 && (
        <div className="border-t">
          {needed === held ? (
            section.rows(first - held, first - held + PAGE_ROWS)
          ) : (
            <p className="px-4 py-6 text-muted">Reading the file…</p>
          )}
          <Pages first={first} count={section.count} onGo={(to) => setPlace({ id: section.id, first: to })} />
        </div>
      )}
    </>
  );
}

function Pages({
  first,
  count,
  onGo,
}: {
  first: number;
  count: number;
  onGo(first: number): void;
}): ReactNode {
  if (count <= PAGE_ROWS) return null;
  const last = count - 1 - ((count - 1) % PAGE_ROWS);
  const pages = [
    ["First page", 0],
    ["Previous page", Math.max(0, first - PAGE_ROWS)],
    ["Next page", Math.min(last, first + PAGE_ROWS)],
    ["Last page", last],
  ] as const;
  return (
    <nav aria-label="Pages" className="flex flex-wrap items-center gap-2 border-t px-4 py-2">
      <p role="status" className="mr-auto text-sm text-muted">
        {formatCount(first + 1)} to {formatCount(Math.min(count, first + PAGE_ROWS))} of {formatCount(count)}
      </p>
      {pages.map(([label, to]) => (
        <Button key={label} disabled={to === first} onClick={() => onGo(to)}>
          {label}
        </Button>
      ))}
    </nav>
  );
}
