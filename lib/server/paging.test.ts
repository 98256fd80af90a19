import { beforeAll, expect, test } from "vitest";
import { sample, useDemoUsers } from "./api/testing/client";
import { listSubmissions } from "./intake/submissions";
import { listEncounters } from "./ledger/encounters";
import { listResponses } from "./mailbox/responses";
import { walk } from "./paging";

const { submitter } = useDemoUsers();

let actor;
beforeAll(async () => {
  actor = await submitter.actor();
  for (const name of ["b", "a_1", "b", "ax1", "b"])
    await submitter.send(sample({ records: 8 }), `name=${name}`);
});

const ORDERS = [
  ...["uploaded", "name", "records"].map((sort) => [sort, listSubmissions, 5]),
  ...["created", "name"].map((sort) => [sort, listResponses, 30]),
  ...["crn", "claimId", "serviceFrom", "charge"].map((sort) => [sort, listEncounters, 40]),
];

test.each(ORDERS)("pages by %s neither lose nor repeat a row, either way", async (sort, list, total) => {
  const { items } = await list(actor, { sort, direction: "asc" });
  expect(items).toHaveLength(total);
  for (const direction of ["asc", "desc"]) {
    const paged = [];
    for await (const item of walk(({ cursor }) => list(actor, { sort, direction, cursor, limit: 2 })))
      paged.push(item);
    expect(paged).toEqual(direction === "asc" ? items : items.toReversed());
  }
});

test("charges sort as numbers", async () => {
  const charges = (await listEncounters(actor, { sort: "charge" })).items.map(({ charge }) => charge);
  expect(charges).toEqual(charges.toSorted((a, b) => a - b));
});

test("a name filter has no wildcards", async () => {
  expect((await listSubmissions(actor, { name: "A_" })).items).toMatchObject([{ name: "a_1" }]);
  expect((await listSubmissions(actor, { name: "%" })).items).toEqual([]);
});
