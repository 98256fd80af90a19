"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type FormEvent, type ReactNode, useRef, useState } from "react";
import type { Finding } from "@/lib/core/edits/finding";
import { ROW_NOUNS, rowOf, type SourceFormat, type SourceRow } from "@/lib/core/source";
import { countOf } from "@/lib/core/values/words";
import { Button } from "../ui/button";
import { FieldList } from "./field-list";
import { Ruler } from "./ruler";
import type { Source } from "./source";
import { MissingLine, PINNED, SourceLine } from "./source-line";
import { ROW_HEIGHT, useRowScroll } from "./use-row-scroll";
import { KEEP_MS, useRows } from "./use-rows";

/** Room for the row of headings, and for a sideways scroll bar. */
const EXTRA_ROWS = 2;

/** What changes a row. `isCurrent` is false while its text is still that of the draft before. */
export type RowTools = (row: SourceRow, isCurrent: boolean) => ReactNode;

interface SourceViewerProps {
  source: Source;
  /** Marked, and brought into view whenever it changes. */
  finding?: Finding;
  /** The row to open on where there is no finding. */
  startRow?: number;
  height?: number;
  /** Shown for the row that is clicked or gone to. */
  tools?: RowTools;
}

export function SourceViewer(props: SourceViewerProps): ReactNode {
  const { key, format } = props.source;
  const { data, error } = useQuery({
    queryKey: ["source-format", key],
    queryFn: format,
    staleTime: Infinity,
    gcTime: KEEP_MS,
    placeholderData: keepPreviousData,
  });
  if (data) return <Rows {...props} format={data} />;
  return (
    <p role="status" className={`border-t px-4 py-2 text-sm ${error ? "text-bad" : "text-muted"}`}>
      {error ? `The text could not be read. ${error.message}` : "Opening the file’s text…"}
    </p>
  );
}

function Rows(props: SourceViewerProps & { format: SourceFormat }): ReactNode {
  const { source, format, finding, startRow = 1, height = 15, tools } = props;
  const noun = ROW_NOUNS[format.format];
  const findingRow = finding && rowOf(format, finding);
  // A missing segment takes a place of its own, just before the row that its finding names.
  const isGap = finding?.missing && format.format !== "labelled";
  const gap = isGap && findingRow ? Math.min(findingRow, source.rows + 1) : Infinity;
  const places = source.rows + (gap === Infinity ? 0 : 1);
  const inView = Math.min(height, places);
  const topFor = (row: number): number => row - 1 - Math.floor(inView / 3);

  const box = useRef<HTMLDivElement>(null);
  const [soughtRow, setSoughtRow] = useState(finding ? undefined : startRow);
  const scroll = useRowScroll(box, places, inView, topFor(findingRow ?? startRow));
  const { top, moveTo } = scroll;
  const { rowAt, error } = useRows(source, top, top + inView);

  const openRow = soughtRow ?? (gap === Infinity ? findingRow : undefined);
  const around = useRows(source, openRow ?? top, openRow ?? top);
  const opened = around.rowAt(openRow ?? 0);
  const editing = soughtRow !== undefined && opened && tools?.(opened, around.isCurrent);

  // A finding that is still there after a fix elsewhere leaves the viewer where it is.
  const identity = finding && [findingRow, finding.column, finding.code].join();
  const [shown, setShown] = useState(identity);
  if (shown !== identity) {
    setShown(identity);
    setSoughtRow(undefined);
    if (findingRow) moveTo(topFor(findingRow));
  }

  function backTo(row: number): void {
    setSoughtRow(undefined);
    moveTo(topFor(row));
  }

  function seek(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const row = Number(new FormData(event.currentTarget).get("row"));
    setSoughtRow(row);
    moveTo(topFor(row));
    box.current?.focus();
  }

  return (
    <div className="border-t">
      <div
        ref={box}
        role="group"
        aria-label="The file's text. Scroll with the arrow keys, Page Up, Page Down, Home and End."
        tabIndex={0}
        onScroll={scroll.onScroll}
        onKeyDown={scroll.onKeyDown}
        className="relative overflow-auto -outline-offset-2 [overflow-anchor:none]"
        style={{ height: (inView + EXTRA_ROWS) * ROW_HEIGHT }}
      >
        <div className="w-max min-w-full" style={{ height: `calc(100% + ${scroll.track}px)` }}>
          <table
            aria-label="Source"
            aria-rowcount={places + 1}
            className="sticky top-0 w-full font-mono text-xs whitespace-pre"
            style={{ lineHeight: `${ROW_HEIGHT}px` }}
          >
            <thead className="font-sans text-muted">
              <tr aria-rowindex={1} className="bg-sunken *:px-3 *:py-0 *:font-medium">
                {format.format !== "fixed" && <th className="min-w-16 text-right">Line</th>}
                <th className={`min-w-16 text-right capitalize ${PINNED}`}>{noun}</th>
                <th className="w-full text-left">
                  {"layouts" in format ? <Ruler layouts={format.layouts} /> : "Text"}
                </th>
              </tr>
            </thead>
            <tbody>
              {Array.from({ length: inView }, (_, offset) => {
                const place = top + offset + 1;
                if (finding && place === gap)
                  return <MissingLine key="gap" format={format} place={place} finding={finding} />;
                const number = place > gap ? place - 1 : place;
                return (
                  <SourceLine
                    key={number}
                    format={format}
                    place={place}
                    number={number}
                    row={rowAt(number)}
                    finding={number === findingRow && gap === Infinity ? finding : undefined}
                    sought={number === soughtRow}
                    onOpen={tools || format.format !== "x12" ? () => setSoughtRow(number) : undefined}
                  />
                );
              })}
            </tbody>
          </table>
        </div>
      </div>
      <form onSubmit={seek} className="flex flex-wrap items-center gap-2 border-t px-4 py-2 text-sm">
        <span role="status" className={`mr-auto ${error ? "text-bad" : "text-muted"}`}>
          {error
            ? `The text could not be read. ${error.message}`
            : `${countOf(source.rows, noun)}${tools ? ". Click one, or go to it, to change it." : ""}`}
        </span>
        {findingRow !== undefined && (
          <Button variant="quiet" onClick={() => backTo(findingRow)}>
            Back to the finding
          </Button>
        )}
        <label className="flex items-center gap-2 text-muted">
          Go to {noun}
          <input name="row" type="number" required min={1} max={source.rows} className="control w-28" />
        </label>
        <Button type="submit">Go</Button>
      </form>
      {editing}
      {!editing && format.format !== "x12" && opened && (
        <FieldList format={format} row={opened} finding={openRow === findingRow ? finding : undefined} />
      )}
    </div>
  );
}
