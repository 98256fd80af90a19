import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../testing/bytes";
import { Layout } from "./layout";
import { anatomyOf, partAt } from "./rows";

const VISIT = new Layout(
  { id: "V", name: "Visit", sign: { column: 1, is: ["V"] } },
  { type: ["Record type", 1], name: ["Name", 6], units: ["Units", 3, "number"] },
);
const lineOf = (text) => ({ number: 7, text, length: text.length });

test("text goes to the left, a number to the right, and what is not given is blank", () => {
  expect(VISIT.write({ type: "V", name: "ANA", units: 12 })).toBe("VANA   012");
  expect(VISIT.write({ units: 0 })).toBe("       000");
  expect(VISIT.write({ type: "V" })).toBe("V         ");
});

test("a number that does not fit is never cut", () => {
  expect(() => VISIT.write({ units: 1000 })).toThrow("Units has only 3 digits");
});

test("no text can make a line longer or shorter, or break it", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (name) => {
      const written = VISIT.write({ type: "V", name, units: 5 });
      expect([...written]).toHaveLength(VISIT.length);
      expect(written).toMatch(/^V.{6}005$/);
    }),
    SEEDED,
  );
});

test("a short line reads as if it went on in spaces", () => {
  const line = lineOf("V AN");
  expect(VISIT.read(line)).toEqual({ type: "V", name: " AN", units: "" });
  expect([VISIT.fields.units.isBlank(line), VISIT.fields.name.isBlank(line)]).toEqual([true, false]);
});

test.each([
  ["012", 12],
  [" 12", null],
  ["12", null],
  ["1.2", null],
  ["-12", null],
])("%j as a number is %j", (units, value) => {
  expect(VISIT.fields.units.number(lineOf(`VANA   ${units}`))).toBe(value);
});

test("a viewer finds the field that a finding names", () => {
  const line = lineOf("VANA   012");
  const place = VISIT.fields.units.place(line);
  expect(place).toEqual({ line: 7, column: 8, field: "3-V", fieldName: "Units", value: "012" });

  const format = { format: "fixed", layouts: [VISIT.outline] };
  const { kind, parts } = anatomyOf(format, line.text);
  expect(kind).toBe("Visit");
  expect(partAt(parts, { line: 7, column: 1 }, place)).toMatchObject({ start: 7, end: 10, value: "012" });
  expect(anatomyOf(format, "XANA   012").parts).toEqual([]);
});

test("a field's last column is not taken for the ID of another layout", () => {
  const outline = (id) => ({
    id,
    name: id,
    byColumns: true,
    sign: { column: 1, is: [id] },
    fields: [["Type", 2]],
  });
  const format = { format: "records", layouts: [outline("75"), outline("90")] };
  expect(anatomyOf(format, "90", "90:66-75").kind).toBe("90");
});
