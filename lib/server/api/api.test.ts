import { beforeAll, describe, expect, test } from "vitest";
import { getEncounter } from "../ledger/encounter-detail";
import { encodeCursor } from "../paging";
import { OPERATIONS } from "./operations";
import { request, ROUTES, sample, useDemoUsers } from "./testing/client";

const { submitter } = useDemoUsers();

let file, crn;
beforeAll(async () => {
  file = await submitter.send(sample({ pends: 1 }));
  [{ crn }] = await submitter.encountersOf(file, "pended");
});

async function expectProblem(response: Response, status: number) {
  expect(response.status).toBe(status);
  expect(response.headers.get("Content-Type")).toBe("application/problem+json");
  expect(await response.json()).toMatchObject({
    status,
    title: expect.any(String),
    detail: expect.any(String),
  });
}

describe("the OpenAPI document", () => {
  test("has every method of every route, and no other", async () => {
    const { paths } = await (await request("/openapi.json")).json();
    const served = {};
    for (const path of Object.keys(ROUTES).filter((each) => each !== "*")) {
      const { headers } = await request(path, { method: "PUT" });
      served[path] = headers.get("Allow").toLowerCase().split(", ").sort();
    }
    const documented = Object.entries(paths).map(([path, item]) => [path, Object.keys(item).sort()]);
    expect(Object.fromEntries(documented)).toEqual(served);
  });

  test("defines every schema that it refers to, and describes parameters", async () => {
    const text = await (await request("/openapi.json")).text();
    const { components, paths } = JSON.parse(text);
    const referred = [...text.matchAll(/"\$ref":"([^"]*)"/g)].map(([, target]) => target);
    expect(new Set(referred)).toEqual(
      new Set(Object.keys(components.schemas).map((name) => `#/components/schemas/${name}`)),
    );
    expect(paths["/submissions"].post.parameters).toMatchObject([
      { name: "name", required: true },
      { name: "mode", required: false, schema: { enum: ["test", "production"] } },
      { name: "partner" },
      { name: "dryRun", required: false },
    ]);
  });
});

test("health needs no token, and every other call does", async () => {
  expect((await request("/health")).status).toBe(200);
  for (const { method, path } of Object.values(OPERATIONS).filter(({ open }) => !open)) {
    await expectProblem(await request(path, { method }), 401);
    await expectProblem(await request(path, { method, headers: { Authorization: "Bearer wrong" } }), 401);
  }
});

test("an encounter's document holds every field of the claim", async () => {
  const { encounter } = await getEncounter(await submitter.actor(), crn);
  expect(await submitter.get(`/encounters/${crn}`)).toMatchObject(encounter);
});

describe("bad input gets a problem document", () => {
  test.each([
    ["/nothing/here", 404],
    ["/submissions/%00", 404],
    ["/responses/%27%3B--", 404],
    ["/cycles/%00", 404],
    ["/encounters/abc", 404],
    [`/encounters/${"9".repeat(40)}`, 404],
    ["/encounters/0100000000001", 404],
    ["/encounters/100000000001?program=%00", 404],
    ["/encounters?submission=%00", 404],
    ["/encounters?status=lost", 400],
    ["/submissions?limit=0", 400],
    ["/submissions?limit=1.5", 400],
    ["/submissions?limit=many", 400],
    ["/submissions?cursor=%00", 400],
    [`/submissions?cursor=${encodeCursor(["serial desc", "99999999999"])}`, 400],
    [`/submissions?cursor=${encodeCursor(["serial desc"])}`, 400],
    [`/encounters?cursor=${encodeCursor(["serial desc", "1"])}`, 400],
  ])("GET %s", async (path, status) => expectProblem(await submitter.fetch(path), status));

  test("a wrong method", async () => {
    await expectProblem(await submitter.fetch(`/submissions/${file.id}`, { method: "DELETE" }), 405);
  });

  test.each([
    ["{", 400],
    [new Uint8Array([0x22, 0xff, 0x22]), 400],
    ["", 422],
    ["null", 422],
    ['{"version":"1","changes":{}}', 422],
    ['{"version":1,"changes":[]}', 422],
    ['{"version":1,"changes":{"/member/id":"A\\u0000\\ud800"}}', 422],
    ['{"version":9007199254740991,"changes":{}}', 409],
    [JSON.stringify({ version: 1, changes: {}, comment: "x".repeat(70_000) }), 413],
  ])("a correction's body, number %#", async (body, status) => {
    await expectProblem(await submitter.post(`/encounters/${crn}/corrections`, body), status);
  });
});

test("a filter that matches nothing gives an empty list, and a large limit is cut down", async () => {
  expect(await submitter.get("/responses?kind=%00")).toEqual({ items: [], next: null });
  expect((await submitter.get("/encounters?limit=99999999")).items).toHaveLength(3);
});
