import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addDays, covers } from "../values/day";
import { formatCents, formatDollars } from "../values/money";
import { IMPORT_KINDS, kindOf } from "./kinds";
import { day } from "./table/dates";
import { Fault } from "./table/field";
import { dollars, quantity } from "./table/numbers";
import { folded } from "./table/words";

const SEEDED = { seed: 4 };

function read(reader, text, delimiter = ",", order?) {
  try {
    return reader(text, undefined, { delimiter, dateOrder: () => order });
  } catch (error) {
    if (error instanceof Fault) return error.message;
    throw error;
  }
}

test("no heading of a kind means two things", () => {
  for (const { columns } of IMPORT_KINDS) {
    const names = columns.flatMap(({ heading, aliases = [] }) => [
      ...new Set([heading, ...aliases].map(folded)),
    ]);
    expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
  }
});

test("any day reads back from each way of writing it", () => {
  const property = fc.property(fc.nat(60_000), (days) => {
    const iso = addDays("1900-01-01", days);
    const shown = (locale, options = {}) =>
      new Date(iso).toLocaleDateString(locale, { timeZone: "UTC", ...options });
    expect(read(day, shown("en-US"), ",", "mdy")).toBe(iso);
    expect(read(day, shown("de-DE"), ",", "dmy")).toBe(iso);
    expect(read(day, shown("ja-JP"))).toBe(iso);
    expect(read(day, shown("en-US", { dateStyle: "full" }))).toBe(iso);
    expect(read(day, shown("en-GB", { dateStyle: "medium" }))).toBe(iso);
  });
  fc.assert(property, SEEDED);
});

describe("a number", () => {
  test("of dollars reads back with either decimal mark, grouped or not", () => {
    const property = fc.property(fc.nat(), (cents) => {
      const european = formatDollars(cents)
        .slice(1)
        .replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));
      for (const text of [formatCents(cents), formatDollars(cents), european, european.replaceAll(".", " ")])
        expect(read(dollars, text, ";")).toBe(cents);
    });
    fc.assert(property, SEEDED);
  });

  test.each([
    [dollars, "1,234", ",", 123_400],
    [dollars, "$ -", ",", 0],
    [dollars, "1,234", ";", /thousands or decimals/],
    [dollars, "1.500", ",", /thousands or decimals/],
    [dollars, "0.125", ",", /fraction of a cent/],
    [dollars, "(12.00)", ",", /below zero/],
    [dollars, "1,23,4", ",", /not a number/],
    [quantity, "1.234", ",", 1.234],
    [quantity, "1.234", ";", /thousands or decimals/],
    [quantity, "1,234", ",", /thousands or decimals/],
    [quantity, "0,125", ";", 0.125],
    [quantity, "1.5E+01", ",", 15],
    [quantity, "12%", ",", /not a number/],
  ])("is read, or its doubt named: %#", (reader, text, delimiter, expected) => {
    expect(read(reader, text, delimiter)).toEqual(
      expected instanceof RegExp ? expect.stringMatching(expected) : expected,
    );
  });
});

describe("a code's periods", () => {
  const { merge } = kindOf("icd-10");
  const listed = (from, to = null, description = "Old") => ({
    set: "icd-10",
    code: "I10",
    description,
    from,
    to,
  });
  const release = (from, to = null) => ({ columns: [], complete: { from, to }, through: to ?? undefined });

  test("end when a release lacks it, and run on when one has it", () => {
    const stored = [listed("2024-10-01")];
    expect(merge(stored, undefined, release("2025-10-01"))).toEqual([listed("2024-10-01", "2025-09-30")]);
    expect(merge(stored, [listed("2025-10-01")], release("2025-10-01"))).toEqual(stored);
    expect(merge(stored, undefined, release("2024-10-01"))).toBeUndefined();
  });

  test("keep the description of their time, and have one where a list gives none", () => {
    const [before, after] = [listed("2024-10-01", "2025-09-30"), listed("2025-10-01", null, "New")];
    expect(merge([listed("2024-10-01")], [after], release("2025-10-01"))).toEqual([before, after]);
    expect(merge([before], [listed("2025-10-01", null, "")], { columns: [] })).toEqual([
      listed("2024-10-01"),
    ]);
  });

  test("end where a file with its own dates says so", () => {
    const ended = [listed("2020-01-01", "2025-12-31")];
    expect(merge([listed("2020-01-01")], ended, { columns: [] })).toEqual(ended);
  });

  test("follow, for each day, the last release that spoke for it", () => {
    const dayAt = (offset) => addDays("2025-01-01", offset);
    const releases = fc.array(
      fc.record({ first: fc.nat(12), length: fc.option(fc.nat(6)), has: fc.boolean() }),
      { maxLength: 6 },
    );
    const property = fc.property(releases, (loaded) => {
      let stored;
      const valid = Array(20).fill(false);
      for (const { first, length, has } of loaded) {
        const scope = release(dayAt(first), length === null ? null : dayAt(first + length));
        const incoming = has ? [listed(scope.complete.from, scope.complete.to)] : undefined;
        stored = merge(stored, incoming, scope);
        expect(merge(stored, incoming, scope)).toEqual(stored);
        valid.fill(has, first, length === null ? undefined : first + length + 1);
      }
      expect(valid.map((_, at) => covers(stored ?? [], dayAt(at), dayAt(at)))).toEqual(valid);
    });
    fc.assert(property, SEEDED);
  });
});
