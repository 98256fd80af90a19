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
