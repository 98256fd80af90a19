import fc from "fast-check";
import { expect, test } from "vitest";
import { useTestPortal } from "../testing/portal";
import { storable } from "../text";
import { bulkQuery, db } from "./client";
import { Rows } from "./rows";

useTestPortal();

const awkward = fc.constantFrom("", "NULL", '"', "\\", "{a,b}", " ", "\x1e", "é".repeat(5000));
const text = fc.oneof(awkward, fc.string({ unit: "binary" }).map(storable));
const row = fc.record({
  memberName: fc.option(text),
  providers: fc.array(text, { maxLength: 3 }),
  record: fc.integer(),
  voids: fc.boolean(),
});

test.each([
  ["the driver", bulkQuery],
  ["Prisma", (query) => db().$queryRaw(query)],
])("rows reach the database as they are through %s, each once", async (_, run) => {
  const rows = new Rows({ memberName: "text", providers: "text[]", record: "int", voids: "boolean" });
  const property = fc.asyncProperty(fc.array(row), async (added) => {
    for (const each of added) rows.add(each);
    const query = rows.take();
    rows.add({ memberName: "later", providers: [], record: 0, voids: false });
    rows.take();
    expect(await run(query)).toEqual(added);
  });
  await fc.assert(property, { seed: 1, numRuns: 30, examples: [[[]]] });
});

test("the largest numbers keep every digit, and what is left out is null", async () => {
  const rows = new Rows({ crn: "bigint", codes: "text[]" });
  for (const crn of [2n ** 63n - 1n, -Number.MAX_SAFE_INTEGER, -0, undefined]) rows.add({ crn, codes: null });
  expect(await bulkQuery(rows.take())).toEqual(
    ["9223372036854775807", "-9007199254740991", "0", null].map((crn) => ({ crn, codes: null })),
  );
});

test("text with a NUL is refused, and never cut short", async () => {
  const rows = new Rows({ memberName: "text" });
  rows.add({ memberName: "AB\0CD" });
  await expect(bulkQuery(rows.take())).rejects.toThrow("0x00");
});
