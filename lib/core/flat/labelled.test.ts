import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../limits";
import { chunkSizes, SEEDED, split, wrap } from "../testing/bytes";
import { LabelledLayout } from "./labelled";
import { labelledFields } from "./labelled-fields";
import { offsetIn, positionIn } from "./labelled-positions";
import { LabelledReading } from "./labelled-reading";
import { LabelledSplitter } from "./labelled-splitter";

const PET = new LabelledLayout({
  id: ["PETID", "ID"],
  name: ["NAME", "Name", { alias: "CALLED" }],
  nickname: ["NICKNAME", "Nickname", { optional: true }],
  kind: ["KIND", "Kind"],
  owner: ["OWNER", "Owner"],
  shots: ["SHOT", "Shot", { repeats: true }],
});
const reading = new LabelledReading(PET);
const SOUND = "PETID|1~NAME|Rex~NICKNAME|~KIND|dog~OWNER|7~SHOT|a~";

function recordsOf(pieces: string | string[], from?) {
  const records = [];
  const splitter = new LabelledSplitter(PET.labels, (record) => records.push(record), from);
  const resumptions = [pieces].flat().map((piece) => splitter.push(piece));
  return { rows: splitter.finish(), records, resumptions };
}

const textsOf = (text: string) => recordsOf(text).records.map((record) => record.text);

const value = fc.string({ unit: fc.constantFrom(..."ab1 ,é😀", "NAME", "PETID"), maxLength: 8 });
const pet = fc.record({
  id: value,
  name: value,
  nickname: value,
  kind: value,
  owner: value,
  shots: fc.array(value, { minLength: 1, maxLength: 3 }),
});
const lineEnd = fc.constantFrom("\n", "\r\n", "\r");

/** Sound records and the wreckage of others. */
const wreckage = fc
  .array(
    fc.oneof(
      { weight: 6, arbitrary: fc.constantFrom(SOUND, SOUND.slice(8), ...SOUND.split(/(?<=~)/)) },
      {
        weight: 6,
        arbitrary: fc.constantFrom(...PET.labels, "|", "~", "\n", "\r\n", "\r", " ", "x", ";", "😀", "\x1a"),
      },
      {
        weight: 1,
        arbitrary: fc
          .tuple(fc.constantFrom("x", " ", SOUND), fc.constantFrom(11, 500, 4000, 8150))
          .map(([unit, length]) => "".padEnd(length, unit)),
      },
    ),
    { maxLength: 60, size: "max" },
  )
  .map((parts) => parts.join(""));

test("what is written is read back, whether records run on, end their lines or are wrapped", () => {
  fc.assert(
    fc.property(
      fc.array(pet, { minLength: 1 }),
      lineEnd,
      fc.boolean(),
      fc.integer({ min: 1, max: 400 }),
      (pets, end, runOn, width) => {
        const lines = pets.map((each) => PET.write(each));
        const text = (runOn ? [lines.join("")] : lines).map((line) => wrap(line, width, end)).join(end);
        const read = textsOf(text).map((each) => reading.read(each));
        expect(read).toEqual(
          pets.map(({ id, name, nickname, kind, owner, shots }) => ({
            values: [id, name, nickname, kind, owner],
            repeated: shots,
            faults: [],
          })),
        );
      },
    ),
    SEEDED,
  );
});

test("a delimiter or a line break cannot be written into a value", () => {
  expect(PET.write({ id: "a|b~c\r\nd", shots: [] })).toBe("PETID|a b c  d~NAME|~NICKNAME|~KIND|~OWNER|~");
});

test("chunks can end anywhere, and reading can begin again wherever it says", () => {
  fc.assert(
    fc.property(wreckage, chunkSizes, (text, sizes) => {
      const whole = recordsOf(text);
      const pieces = split(text, text.length > 5000 ? sizes.map((size) => size + 40) : sizes);
      const { records, rows, resumptions } = recordsOf(pieces);
      expect([records, rows]).toEqual([whole.records, whole.rows]);
      const index = resumptions.findLastIndex(Boolean);
      if (index < 0) return;
      const from = resumptions[index];
      expect(recordsOf(pieces.slice(index).join("").slice(from.skip), from).records).toEqual(
        records.slice(from.row - 1),
      );
    }),
    SEEDED,
  );
});

test("every field of any text is where an editor shows it, and the fields cover their record", () => {
  fc.assert(
    fc.property(wreckage, (text) => {
      const lines = text.split(/\r\n?|\n/).map((line) => [...line]);
      for (const record of recordsOf(text).records) {
        const fields = labelledFields(record.text, PET.labels);
        expect(fields.map(({ start, end }) => record.text.slice(start, end)).join("")).toBe(record.text);
        const found = fields.map(({ start }) => {
          const { line, column } = positionIn(record, start);
          return [lines[line - 1][column - 1].charAt(0), offsetIn(record, line, column)];
        });
        expect(found.join()).toBe(fields.map(({ start }) => [record.text.charAt(start), start]).join());
      }
    }),
    { ...SEEDED, numRuns: 50 },
  );
});

describe.each([
  ["run on", ""],
  ["end their lines", "\n"],
])("where records %s", (_, end) => {
  const fields = SOUND.split(/(?<=~)/);
  const changes: [string, (field: string) => string, string][] = [
    ["a colon for its bar", (field) => field.replace("|", ":"), "no-bar"],
    ["a tilde for its bar", (field) => field.replace("|", "~"), "no-bar"],
    ["no bar", (field) => field.replace("|", ""), "no-bar"],
    ["no tilde", (field) => field.replace("~", ""), "no-tilde"],
    ["a bar for its tilde", (field) => field.replace("~", "|"), "no-tilde"],
    ["two bars", (field) => field.replace("|", "||"), "stray-bar"],
    ["two tildes", (field) => `${field}~`, "stray-tilde"],
    ["another label", (field) => field.replace(/\w+/, "COLOR"), "unknown"],
    ["a longer label", (field) => field.replace("|", "S|"), "unknown"],
    ["a label in lower case", (field) => field.toLowerCase(), "unknown"],
    ["a space after its label", (field) => field.replace("|", " |"), "unknown"],
    ["an unknown field after it", (field) => `${field}COLOR|red~`, "unknown"],
    ["no label", (field) => field.replace(/\w+/, ""), "unlabelled"],
    ["no label or bar", (field) => field.replace(/\w+\|/, "x"), "unlabelled"],
    ["nothing left of it", () => "", "missing"],
    ["a twin", (field) => field + field, "doubled"],
  ];

  test.each(changes)("any field with %s is one fault, of its own record", (_, change, kind) => {
    for (const [index, field] of fields.entries()) {
      const allowed =
        (kind === "missing" && field.startsWith("NICK")) || (kind === "doubled" && field.startsWith("SHOT"));
      for (const position of [0, 1, 2]) {
        const texts = [SOUND, SOUND, SOUND].with(position, fields.with(index, change(field)).join(""));
        expect(textsOf(texts.join(end))).toEqual(texts);
        expect(reading.read(texts[position]).faults.map((fault) => fault.kind)).toEqual(
          allowed ? [] : [kind],
        );
      }
    }
  });

  test("a label that comes again anywhere in its record does not begin another", () => {
    for (const field of fields.slice(1, -1)) {
      for (let at = 1; at <= fields.length; at++) {
        const texts = [SOUND, fields.toSpliced(at, 0, field).join(""), SOUND];
        expect(textsOf(texts.join(end))).toEqual(texts);
      }
    }
  });

  test.each([
    ["have lost their first label", SOUND.slice(8)],
    ["have other delimiters", SOUND.replaceAll("|", "=").replaceAll("~", ";")],
    ["have their first two fields swapped", fields.with(0, fields[1]).with(1, fields[0]).join("")],
  ])("records that all %s are still told apart", (_, text) => {
    expect(textsOf([text, text, text].join(end))).toEqual([text, text, text]);
  });
});

test("a title, a total, padding and a closing Ctrl-Z spoil no record", () => {
  expect(textsOf(`Pets\n\n${SOUND}   \n \t${SOUND}\nTotal: 2\n\x1a`)).toEqual([
    "Pets",
    SOUND,
    SOUND,
    "Total: 2",
  ]);
  expect(reading.read("Total: 2").faults).toMatchObject([{ kind: "no-record" }]);
});

test("fields may come in any order, and under an alias", () => {
  expect(reading.read("PETID|1~OWNER|7~SHOT|a~KIND|dog~CALLED|Rex~")).toMatchObject({
    values: ["1", "Rex", "", "dog", "7"],
    repeated: ["a"],
    faults: [{ kind: "alias", sent: "CALLED" }],
  });
});

test("a record past the limit is cut there, and the next is found", () => {
  const ofLength = (length: number) => SOUND.replace("Rex", "x".repeat(length - SOUND.length + 3));
  const lengths = [LIMITS.lineLength, LIMITS.lineLength + 1, 3_000_000, 60];
  const { records } = recordsOf(split(lengths.map(ofLength).join(""), [65_536]));
  expect(records.map(({ text, tooLong, column }) => [text.length, tooLong, column])).toEqual([
    [8192, undefined, 1],
    [8192, true, 8193],
    [8192, true, 16_386],
    [60, undefined, 3_016_386],
  ]);
});
