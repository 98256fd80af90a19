import type { Faults } from "@/lib/core/fixing/editor";
import type { Row, RowSink } from "@/lib/core/fixing/rows";
import type { Field } from "@/lib/core/flat/layout";
import { ADD_CHANGE, layoutOf } from "../layouts";
import { MEMBER_ID } from "../read/values";
import { keyFieldsOf } from "../sent-record";

const { type: TYPE, memberId: MEMBER, status: STATUS } = ADD_CHANGE.fields;

/** How far a field that is too wide or too narrow may have moved the begin date. */
const SHIFTS = [0, -1, 1, -2, 2];

interface Mended {
  row: Row;
  /** It is in the merged file. */
  written: boolean;
  /** It has met its earlier version, and stands for no other. */
  matched: boolean;
}

/**
 * A mended record takes the place of its earlier version, if the file has one. Any other goes above the first of its
 * member's records of that type that begins later, since those are applied in the order of their lines, or else last.
 */
export function merge(rows: readonly Row[], faults: Faults, out: RowSink): RowSink {
  const all = rows.map((row): Mended => ({ row, written: false, matched: false }));
  const byKey = indexed(all, ({ row }) => [...keysOf(row.text), ...likenessesOf(row.text, false)]);
  const byQueue = indexed(all, ({ row }) => [queueOf(row.text)]);
  let record = 0;

  function write(mended: Mended, over?: Row): void {
    if (mended.written) return;
    mended.written = true;
    const { text } = mended.row;
    out.push(over ? { ...over, text } : mended.row);
  }

  function versionOf(text: string, isFaulty: boolean): Mended | undefined {
    for (const key of [...keysOf(text), ...(isFaulty ? likenessesOf(text, true) : [])]) {
      const found = byKey.get(key)?.find(({ matched }) => !matched);
      if (found) return Object.assign(found, { matched: true });
    }
    return undefined;
  }

  return {
    push(row) {
      const mended = versionOf(row.text, faults.inRecord(++record));
      const { text } = mended?.row ?? row;
      for (const earlier of byQueue.get(queueOf(text)) ?? [])
        if (monthOf(earlier.row.text) < monthOf(text)) write(earlier);
      if (mended) write(mended, row);
      else out.push(row);
    },
    finish() {
      for (const mended of all) write(mended);
      out.finish();
    },
  };
}

function indexed(all: readonly Mended[], keysFor: (mended: Mended) => string[]): Map<string, Mended[]> {
  const index = new Map<string, Mended[]>();
  for (const mended of all)
    for (const key of keysFor(mended)) if (!index.get(key)?.push(mended)) index.set(key, [mended]);
  return index;
}

function queueOf(text: string): string {
  return text.slice(0, MEMBER.end).toUpperCase();
}

/** Of the begin date, as YYYYMM. A Rejection has none. */
function monthOf(text: string, shift = 0): string {
  const type = text.charAt(0).toUpperCase();
  const start = keyFieldsOf(type).begin.start + shift;
  return type === "R" ? "" : text.slice(start + 4, start + 8) + text.slice(start, start + 2);
}

/** Lines that share one of these are the same record: the whole line, or its type and primary key. */
function keysOf(text: string): string[] {
  const type = text.charAt(0);
  const { begin, planId, slot } = keyFieldsOf(type);
  const key =
    type === "R" ? "" : text.slice(begin.start, begin.end) + text.slice(planId.start, slot.end).trimEnd();
  const status = layoutOf(text) === ADD_CHANGE ? text.charAt(STATUS.start) : "";
  return [`line ${text.trimEnd()}`, `key ${queueOf(text)} ${status} ${key}`];
}

/**
 * Mending may have changed the key of a faulty line. It is then known by its type, member and month, or by all that
 * it holds but one of those. A line that is known by neither stays, and is rejected again.
 */
function likenessesOf(text: string, isFaulty: boolean): string[] {
  const type = text.charAt(0).toUpperCase();
  const without = ({ start, end, name }: Field): string =>
    `${name} ${text.slice(0, start)} ${text.slice(end).trimEnd()}`;
  const likenesses = (isFaulty ? SHIFTS : [0]).map(
    (shift) => `month ${queueOf(text)} ${monthOf(text, shift)}`,
  );
  if (type !== "R") likenesses.push(without(keyFieldsOf(type).begin));
  if (!isFaulty || !layoutOf(text)) likenesses.push(without(TYPE));
  if (!isFaulty || !MEMBER_ID.test(text.slice(MEMBER.start, MEMBER.end))) likenesses.push(without(MEMBER));
  return likenesses;
}
