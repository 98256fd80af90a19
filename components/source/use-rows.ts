import { useQueries } from "@tanstack/react-query";
import { useState } from "react";
import type { SourceRow } from "@/lib/core/source";
import type { Source } from "./source";

const BLOCK_ROWS = 200;
/** Rows kept ready above and below those in view. */
const MARGIN_ROWS = 60;
/** Dragging the scroll bar passes thousands of blocks. Only one that stays in view this long is read. */
const SETTLE_MS = 30;
/** What is cached keeps its draft of a local file alive, so it is not kept long. */
export const KEEP_MS = 30_000;

interface Rows {
  rowAt(row: number): SourceRow | undefined;
  /** False while they are those of the source before. */
  isCurrent: boolean;
  error: Error | undefined;
}

/** The rows from `first` through `last`, as they arrive. */
export function useRows(source: Source, first: number, last: number): Rows {
  const blockOf = (row: number): number =>
    Math.floor((Math.min(Math.max(row, 1), source.rows) - 1) / BLOCK_ROWS);
  const firstBlock = blockOf(first - MARGIN_ROWS);
  const blocks = useQueries({
    queries: Array.from({ length: blockOf(last + MARGIN_ROWS) - firstBlock + 1 }, (_, place) => ({
      queryKey: ["source", source.key, firstBlock + place],
      async queryFn({ signal }: { signal: AbortSignal }): Promise<SourceRow[]> {
        await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
        signal.throwIfAborted();
        return source.read((firstBlock + place) * BLOCK_ROWS + 1, BLOCK_ROWS);
      },
      staleTime: Infinity,
      gcTime: KEEP_MS,
    })),
  });
  // The rows that were last read whole stand in while a fixed draft is read, so that the text does not blink.
  const read = { key: source.key, firstBlock, data: blocks.map(({ data }) => data) };
  const [held, hold] = useState(read);
  const isRead = read.data.every(Boolean);
  if (isRead && (held.key !== read.key || read.data.some((rows, place) => rows !== held.data[place])))
    hold(read);
  const shown = isRead || held.key === read.key ? read : held;
  return {
    rowAt: (row) => shown.data[blockOf(row) - shown.firstBlock]?.[(row - 1) % BLOCK_ROWS],
    isCurrent: shown === read,
    error: blocks.find(({ error }) => error)?.error ?? undefined,
  };
}
