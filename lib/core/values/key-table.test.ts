import { expect, test } from "vitest";
import { KeyTable } from "./key-table";

test("a key keeps its first value", () => {
  const table = new KeyTable();
  expect([table.get("a"), table.add("a", 7), table.add("a", 8), table.get("a"), table.get("b")]).toEqual([
    undefined,
    undefined,
    7,
    7,
    undefined,
  ]);
});

test("keys that are nearly alike are all told apart, in at most 32 bytes each however full it is", () => {
  const table = new KeyTable();
  const keyOf = (number: number) => `M|${String(number).padStart(10, "0")}|00410002`;
  const wrong = [];
  const before = process.memoryUsage().arrayBuffers;
  for (let number = 1; number <= 200_000; number++) {
    if (table.add(keyOf(number), number) !== undefined) wrong.push(number);
    if (number % 20_000 === 0)
      expect(process.memoryUsage().arrayBuffers - before).toBeLessThanOrEqual(32 * number);
  }
  for (let number = 1; number <= 200_000; number += 7)
    if (table.get(keyOf(number)) !== number) wrong.push(number);
  expect(wrong).toEqual([]);
});
