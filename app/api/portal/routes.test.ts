import { beforeAll, describe, expect, it, vi } from "vitest";
import { sampleFor } from "@/lib/cli/sample";
import { actorByToken } from "@/lib/server/auth/actors";
import { beginSession } from "@/lib/server/auth/sessions";
import { db } from "@/lib/server/db/client";
import { seedDemo } from "@/lib/server/demo/seed";
import { receiveFile } from "@/lib/server/intake/receive";
import { listResponses } from "@/lib/server/mailbox/responses";
import { drainJobs } from "@/lib/server/testing/jobs";
import { useTestPortal as setUpPortal } from "@/lib/server/testing/portal";
import { GET as exportList } from "./exports/[list]/route";
import { GET as allFindings } from "./files/[id]/findings/all/route";
import { GET as findings } from "./files/[id]/findings/route";
import { GET as original } from "./files/[id]/original/route";
import { GET as file } from "./files/[id]/route";
import { GET as sourceFormat } from "./files/[id]/source/format/route";
import { GET as source } from "./files/[id]/source/route";
import { GET as response } from "./responses/[id]/route";

// Only the cookie is stood in for. The browser tests sign in for real.
const session = vi.hoisted(() => ({ id: undefined }));
vi.mock("next/headers", () => ({ headers: async () => new Headers() }));
vi.mock("next-auth", () => ({ getServerSession: async () => session }));
vi.mock("@/app/auth-options", () => ({ authOptions: () => ({}) }));

setUpPortal();

let owner, outsider, operator;
const ids = {};

beforeAll(async () => {
  const accounts = await seedDemo(["arizona"]);
  const actors = (role) =>
    Promise.all(accounts.filter((each) => each.role === role).map(({ token }) => actorByToken(token)));
  [owner, outsider] = await actors("submitter");
  [operator] = await actors("operator");
  const pieces = await sampleFor([
    "--program",
    "arizona",
    "--type",
    "837p",
    "--records",
    "5",
    "--rejects",
    "1",
  ]);
  async function* chunks() {
    for (const piece of pieces) yield Buffer.from(piece);
  }
  ids.file = (await receiveFile(owner, { name: "=march.edi" }, chunks())).id;
  await drainJobs();
  ids.response = (await listResponses(owner, { kind: "999" })).items[0].id;
}, 120_000);

async function call(actor, route, params, query = "") {
  session.id = actor && (await beginSession(db(), actor.id));
  return route(new Request(`http://127.0.0.1/?${query}`), { params: Promise.resolve(params) });
}

describe.each([
  { name: "a file", route: file, holds: '"stage":"final"' },
  { name: "a cause's findings", route: findings, query: "cause=1", holds: "reject-record" },
  { name: "all findings", route: allFindings, holds: "reject-record" },
  { name: "the source's format", route: sourceFormat, holds: '{"format":"x12"}' },
  { name: "the source", route: source, query: "first=2&count=1", holds: '"text":"GS*' },
  { name: "the original", route: original, holds: "ST*837" },
  { name: "a response", route: response, subject: "response", holds: "ST*999" },
])("$name", ({ route, subject = "file", query, holds }) => {
  it("is given to its plan, and to no cache", async () => {
    const answer = await call(owner, route, { id: ids[subject] }, query);
    expect(await answer.text()).toContain(holds);
    expect(answer.headers.get("Cache-Control")).toBe("no-store");
  });

  it("is to another plan exactly as one that does not exist", async () => {
    const answer = await call(outsider, route, { id: ids[subject] }, query);
    expect(answer.status).toBe(404);
    expect(await answer.text()).toBe(await (await call(owner, route, { id: "none" }, query)).text());
  });

  it("needs a session", async () => {
    expect((await call(null, route, { id: ids[subject] }, query)).status).toBe(401);
  });
});

describe("a list's export", () => {
  const rowsOf = async (actor, list, query) =>
    (await (await call(actor, exportList, { list }, query)).text()).trimEnd().split("\r\n").slice(1);

  it.each([
    ["files", 1],
    ["encounters", 4],
    ["mailbox", 6],
  ])("of %s holds the plan's own rows and no other's", async (list, count) => {
    const rows = await rowsOf(owner, list);
    expect(rows).toHaveLength(count);
    for (const row of rows) expect(row).toContain(`"'=march.edi"`);
    expect(await rowsOf(outsider, list)).toEqual([]);
  });

  it("follows the filters", async () => {
    expect(await rowsOf(owner, "mailbox", "kind=999")).toHaveLength(1);
  });

  it("of the audit trail is the operator's alone", async () => {
    expect(await rowsOf(operator, "audit", "action=upload")).toEqual([expect.stringContaining(owner.email)]);
    expect((await call(owner, exportList, { list: "audit" })).status).toBe(403);
  });
});
