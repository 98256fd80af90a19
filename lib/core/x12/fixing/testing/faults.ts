/** Faults for the property tests, in rows that have `*` between elements and end with `~`. */
import type { Subject } from "../../../fixing/testing/properties";

type Rows = readonly string[];

const RECORD = /^(CLM|TRN)\*/;

function placeOf(rows: Rows, start: string, pick: number): number {
  const places = rows.flatMap((row, at) => (row.startsWith(`${start}*`) ? at : []));
  return places[pick % places.length] ?? -1;
}

function changed(rows: Rows, at: number, position: number, change: (value: string) => string): string[] {
  if (at < 0) return [...rows];
  const values = rows[at].slice(0, -1).split("*");
  return rows.with(at, `${values.with(position, change(values[position])).join("*")}~`);
}

export function withValue(
  rows: Rows,
  start: string,
  pick: number,
  position: number,
  change: (value: string) => string,
): string[] {
  return changed(rows, placeOf(rows, start, pick), position, change);
}

const raised = (start: string, position: number) => (rows: Rows, pick: number) =>
  withValue(rows, start, pick, position, (value) => String(Number(value) + 700).padStart(value.length, "0"));

const without = (start: string) => (rows: Rows, pick: number) =>
  rows.toSpliced(placeOf(rows, start, pick), 1);

export const MECHANICAL: Subject["mechanical"] = [
  ...["SE", "GE", "IEA"].flatMap((trailer) => [raised(trailer, 1), raised(trailer, 2)]),
  raised("HL", 1),
  (rows, pick) => raised(rows.some((row) => row.startsWith("LX*")) ? "LX" : "SE", 1)(rows, pick),
  (rows, pick) => withValue(rows, "HL", pick, 4, (flag) => (flag === "1" ? "0" : "1")),
  (rows) => withValue(rows, "ISA", 0, 6, (id) => id.trim()),
  (rows) => withValue(rows, "ISA", 0, 13, (number) => `0${number}`),
  (rows) => withValue(rows, "GS", 0, 1, () => "XX"),
  (rows, pick) =>
    withValue(
      rows,
      "NM1",
      pick,
      3,
      (name) => `${name.replace(/[AEIOU]/, (vowel) => `${vowel}\u0301`.normalize())}\u00a0`,
    ),
  (rows, pick) => rows.map((row, at) => (at === placeOf(rows, "NM1", pick) ? row.replace("~", "*~") : row)),
  without("SE"),
  without("GE"),
];

/** A claim's number, or an inquiry's, becomes too long. */
export function spoil(rows: Rows, record: number): string[] {
  const at = rows.flatMap((row, place) => (RECORD.test(row) ? place : []))[record];
  return changed(rows, at, rows[at].startsWith("CLM") ? 1 : 2, (number) => number.padEnd(60, "X"));
}

/** Each claim or inquiry, after the set's header and the levels that its HL02s lead to. */
export function recordsIn(rows: Rows): string[] {
  const records: string[][] = [];
  let levels = new Map<string, string[]>();
  let [level, open]: string[][] = [[], []];
  for (const row of rows) {
    const [id, number, parent] = row.split("*");
    if (id === "ST") levels = new Map([["", (level = open = [])]]);
    else if (id === "HL") levels.set(number, (level = open = [...(levels.get(parent) ?? [])]));
    else if (RECORD.test(row)) records.push((open = [...level, row]));
    else if (!/^(ISA|GS|SE|GE|IEA)$/.test(id)) open.push(row);
  }
  return records.map((record) => record.join(""));
}
