import fc from "fast-check";
import { expect, test } from "vitest";
import type { Segment } from "./segment";
import { Tokenizer } from "./tokenizer";

const ISA =
  "ISA*00*          *00*          *ZZ*PLAN           *ZZ*STATE          *261207*0900*^*00501*000000001*1*P*:~";

function segmentsOf(text: string, each: () => void = () => {}): Segment[] {
  const segments: Segment[] = [];
  const tokenizer = new Tokenizer({ segment: (segment) => (segments.push(segment), each()) });
  tokenizer.push(text);
  tokenizer.finish();
  return segments.slice(1);
}

const value = fc.oneof(
  fc.string({ unit: fc.constantFrom(..."00159.. -A^é"), maxLength: 10 }),
  fc.stringMatching(/^\d{1,9}(\.\d{0,4})?$/),
  fc.constantFrom("", "20261207", "9".repeat(300)),
);
const elements = fc.array(fc.array(value, { minLength: 1, maxLength: 3 }), { maxLength: 6 });
const marks = fc.constantFrom(["*", ":", "~"], ["|", ">", "\n"], ["§", "¦", "…"]);

test("every value reads as its own text says, whatever the delimiters and wherever a line breaks", () => {
  const property = fc.property(elements, marks, fc.nat(), (sent, [element, component, terminator], wrap) => {
    const isa = ISA.replaceAll("*", element!).replace(":", component!).replace("~", terminator!);
    const line = ["NTE", ...sent.map((parts) => parts.join(component))].join(element);
    const at = terminator === "\n" || wrap % 2 ? 0 : wrap % line.length;
    const [segment] = segmentsOf(`${isa}${line.slice(0, at)}\n${line.slice(at)}${terminator}`) as [Segment];

    expect([String(segment), segment.length]).toEqual([line, sent.length]);
    expect(segment.hasOddCharacter).toBe(/[\^é]/.test(line));
    for (let position = 1; position <= sent.length + 1; position++) {
      const parts = sent[position - 1] ?? [];
      for (const [index, raw] of [parts.join(component), ...parts, ""].entries()) {
        const text = raw.trimEnd();
        expect({
          raw: segment.raw(position, index),
          text: segment.text(position, index),
          has: segment.has(position, index),
          is: segment.is(position, raw, index),
          decimal: segment.decimal(position, index),
          digits: segment.digits(position, index),
        }).toEqual({
          raw,
          text,
          has: text !== "",
          is: true,
          decimal: Number(raw),
          digits: /^\d+$/.test(text) ? text.length : 0,
        });
      }
      expect(Boolean(segment.sent & (1 << position))).toBe(segment.has(position));
    }
  });
  fc.assert(property, { seed: 837, numRuns: 300 });
});

test("a segment of nothing but separators, at the greatest length, has room for all its values", () => {
  const [segment, next] = segmentsOf(`${ISA}NTE${"*:".repeat(4093)}Z~REF*F8~`);
  expect([segment!.length, segment!.raw(4093, 2), next!.raw(1)]).toEqual([4093, "Z", "F8"]);
});

test("a text longer than a piece is read whole, and its early segments stay as they were", () => {
  const numbers = Array.from({ length: 20_000 }, (_, index) => index);
  const segments = segmentsOf(ISA + numbers.map((number) => `LX*${number}~`).join(""));
  expect(segments.map((segment) => segment.decimal(1))).toEqual(numbers);
});

test("another file may be read in the middle of one", () => {
  const other = `${ISA}REF*EI*1~`.replaceAll("*", "|");
  const segments = segmentsOf(`${ISA}${"LX*1~REF*F8*A|B~".repeat(40)}`, () => segmentsOf(other));
  expect(segments.map((segment) => segment.values())).toEqual(
    Array.from({ length: 40 }, () => [
      ["LX", "1"],
      ["REF", "F8", "A|B"],
    ]).flat(),
  );
});
