import { beforeAll, describe, expect, test } from "vitest";
import { kindOf } from "@/lib/core/reference/kinds";
import { CODES, encounter, fileOf, member, PROVIDERS } from "@/lib/programs/hawaii/ledger/testing/records";
import { db } from "../db/client";
import { importAtOnce } from "../reference/imports/at-once";
import { loadRecords } from "../reference/load";
import { csvOf } from "../spreadsheets/testing/files";
import { drainJobs } from "../testing/jobs";
import { addPlans, operator, otherPlan, plan } from "../testing/plans";
import { useTestPortal } from "../testing/portal";
import { acceptanceByMonth } from "./acceptance";
import { exportBehind, listBehind } from "./behind";
import { catchUpScores } from "./catch-up";
import { listPendBands } from "./pend-age";
import { listRejections } from "./rejections";
import { stillToScore } from "./tally";
import { timelinessByMonth } from "./timeliness";
import { topEdits } from "./top-edits";
import { scorecardView } from "./view";
import { liveOutside, volumeByMonth } from "./volume";

useTestPortal();
const program = "hawaii";
/** A plan's token is also its partner ID and its plan ID. */
const idOf = (client) => client.account.token;
const memberOf = (recordId) => recordId.slice(0, 1).padStart(10, "0");

/** A visit of $50 a line. Record IDs that start with the same digit are of one member. */
function visit(recordId, day, { header = {}, details = [{}], ...rest } = {}) {
  return encounter("visit", {
    ...{ recordId, planClaimId: recordId, memberId: memberOf(recordId), receivedOn: day, header, ...rest },
    details: details.map((detail) => ({ from: day, to: day, ...detail })),
  });
}
const WRONG_BIRTH = { header: { birthDate: "19800605" } };
const THIRD_PARTY = { header: { thirdPartyPaid: 500 }, details: [{ thirdParty: "Y" }] };

async function send(at, encounters, { from = plan, query = "mode=production" } = {}) {
  const { id } = await from.upload(
    fileOf(idOf(from), encounters, "20240529"),
    `name=ZZ20240529.ENC&${query}`,
  );
  await db().submission.update({ where: { id }, data: { uploadedAt: new Date(at) } });
  await drainJobs();
  return id;
}

async function amend(claimId, action, body = {}) {
  const { crn, version } = await db().encounter.findFirstOrThrow({ where: { claimId } });
  const response = await plan.post(`/encounters/${crn}/${action}`, {
    version,
    comment: "As agreed",
    ...body,
  });
  expect(response.status, await response.clone().text()).toBe(200);
}

const PERIOD = { from: "2024-01", to: "2025-06" };
const viewOf = async (client = plan, query = {}) =>
  scorecardView(await client.actor(), { ...PERIOD, ...query });

/** The months that have anything, each with the figures named. */
const table = (rows, ...names) =>
  Object.fromEntries(
    rows
      .map((row) => [row.month, names.map((name) => row[name])])
      .filter(([, figures]) => figures.some(Boolean)),
  );
const volume = async (view) =>
  table(await volumeByMonth(view), "approved", "pended", "denied", "charge", "paid");
const timeliness = async (view, standard = 1) =>
  table(await timelinessByMonth(view, { standard }), "timely", "late", "exempt", "untimed", "result");

/** In pages of two, so that each list crosses from one month or file to the next. */
async function behind(figure, client = plan) {
  const view = await viewOf(client, figure);
  const ids = [];
  let cursor;
  do {
    const page = await listBehind(view, { ...figure, limit: 2, cursor });
    ids.push(...page.items.map(({ claimId }) => claimId));
    cursor = page.next;
  } while (cursor);
  return ids.join(" ");
}

let firstFile;

beforeAll(async () => {
  await addPlans(program);
  await loadRecords(
    program,
    "members",
    [..."0123456789"].map((id) => member(memberOf(id), "OURPLN", "OTHERS")),
  );
  await loadRecords(program, "providers", PROVIDERS);
  await loadRecords(
    program,
    "cpt",
    CODES.filter(({ set }) => set === "cpt"),
  );

  // January's 120th day is 30 May, which in Honolulu ends at 10:00 UTC on the 31st.
  firstFile = await send("2024-05-31T09:59:59Z", [
    visit("1A", "20240101"),
    visit("2A", "20240131", {
      header: { paid: 7000 },
      details: [{ paid: 3000 }, { procedure: "99214", paid: 4000 }],
    }),
    visit("3A", "20240115", WRONG_BIRTH),
    visit("4A", "20240116"),
    visit("5A", "20240201", WRONG_BIRTH),
    visit("6A", "20240202", { header: { paid: 0 }, details: [{ statusReason: "01", paid: 0 }] }),
    visit("7A", "20231231"),
    visit("8A", "20240203", { header: { memberId: "0000000009" } }),
  ]);
  await send("2024-05-31T10:00:00Z", [
    visit("8B", "20240131"),
    visit("9B", "20240110", THIRD_PARTY),
    visit("1B", "20240101", {
      transaction: "A",
      originalId: "1A",
      header: { paid: 1234 },
      details: [{ paid: 1234 }],
    }),
    visit("4B", "20240116", { transaction: "V", originalId: "4A" }),
  ]);
  // The last second of April in Honolulu ends January's fifteenth month.
  await send("2025-05-01T09:59:59Z", [visit("0C", "20240120", THIRD_PARTY)]);
  await send("2025-05-01T10:00:00Z", [visit("0D", "20240121", THIRD_PARTY)]);
  await amend("3A", "corrections", { changes: { "/member/birthDate": "1980-05-06" } });

  await send("2024-05-30T20:00:00Z", [visit("1X", "20240305", WRONG_BIRTH)], { from: otherPlan });
  await send("2024-05-30T20:00:00Z", [visit("1T", "20240306")], { query: "mode=test" });
  await send("2024-05-30T20:00:00Z", [visit("1R", "20240307")], { query: "mode=production&dryRun=true" });
});

// 2A, 3A, 8B, 9B, 1B, 0C and 0D stand in January; 5A is pended and 6A denied in February.
const VOLUME = { "2024-01": [7, 0, 0, 40_000, 7000 + 1234 + 5 * 5000], "2024-02": [0, 1, 1, 0, 0] };

describe("volume", () => {
  test("counts live versions alone, with the dollars of those approved", async () => {
    expect(await volume(await viewOf())).toEqual(VOLUME);
    expect(await behind({ standing: "live" })).toBe("2A 3A 8B 9B 1B 0C 0D 5A 6A");
    expect(await behind({ standing: "denied", from: "2024-02", to: "2024-02" })).toBe("6A");
    expect([await liveOutside(await viewOf()), await behind({ standing: "outside" })]).toEqual([1, "7A"]);
    expect(await behind({ standing: "live", form: "dental" })).toBe("");
  });

  test("follows an online void, a corrected date of service and the undoing of each", async () => {
    await amend("2A", "void");
    await amend("5A", "corrections", {
      changes: { "/lines/0/from": "2024-01-30", "/lines/0/to": "2024-01-30" },
    });
    expect(await volume(await viewOf())).toEqual({
      "2024-01": [6, 1, 0, 30_000, 26_234],
      "2024-02": [0, 0, 1, 0, 0],
    });
    await amend("2A", "undo");
    await amend("5A", "undo");
    expect(await volume(await viewOf())).toEqual(VOLUME);
  });
});

describe("the first pass", () => {
  test("goes by the month of receipt in the program's zone, and no later correction changes it", async () => {
    expect(
      table(await acceptanceByMonth(await viewOf()), "sent", "accepted", "pended", "denied", "rejected"),
    ).toEqual({
      "2024-05": [12, 9, 2, 0, 1],
      "2025-04": [1, 1, 0, 0, 0],
      "2025-05": [1, 1, 0, 0, 0],
    });
    expect(await behind({ first: "pended" })).toBe("3A 5A");
    const sorted = (sort, direction) => behind({ first: "accepted", to: "2025-04", sort, direction });
    expect(await sorted("claimId", "asc")).toBe("0C 1A 1B 2A 4A 4B 6A 7A 8B 9B");
    expect(await sorted("charge", "desc")).toMatch(/^2A( \w\w){9}$/);
    expect(await behind({ standing: "live", to: "2024-01", sort: "crn", direction: "desc" })).toBe(
      (await behind({ standing: "live", to: "2024-01" })).split(" ").reverse().join(" "),
    );
    expect(await behind({ first: "accepted", to: "2025-04" })).toBe("1A 2A 4A 6A 7A 8B 9B 1B 4B 0C");
    expect(await behind({ first: "accepted", from: "2025-05" })).toBe("0D");
    expect((await listRejections(await viewOf(), {})).items).toMatchObject([{ id: firstFile, rejected: 1 }]);
  });

  test("has its edits counted by plan, each with its encounters or files", async () => {
    const view = await viewOf(operator);
    const [pend, rejection, ...others] = await topEdits(view);
    const plans = [
      { plan: { id: "OURPLN" }, count: 2 },
      { plan: { id: "OTHERS" }, count: 1 },
    ];
    expect([pend, rejection, others]).toMatchObject([
      { counts: "encounters", count: 3, plans },
      { counts: "findings", count: 1 },
      [],
    ]);
    expect(await behind({ code: pend.code }, operator)).toBe("3A 5A 1X");
    expect((await listRejections(view, { code: rejection.code })).items).toMatchObject([
      { id: firstFile, findings: 1 },
    ]);
  });
});

test("pend age counts what is still open, by plan", async () => {
  const { items } = await listPendBands(await operator.actor(), {});
  expect(items.filter(({ count }) => count > 0)).toMatchObject([
    { plan: { id: "OTHERS" }, fromDays: 0, count: 1, charge: 5000 },
    { plan: { id: "OURPLN" }, fromDays: 0, count: 1, charge: 5000 },
  ]);
});

describe("timeliness", () => {
  test("is met by exactly 80% on the 120th day, with the exempt left out", async () => {
    expect(await timeliness(await viewOf())).toEqual({
      "2024-01": [4, 1, 5, 0, "met"],
      "2024-02": [2, 0, 0, 0, "met"],
    });
    expect(await behind({ timed: "exempt" })).toBe("9B 1B 4B 0C 0D");
    expect((await listBehind(await viewOf(), { timed: "late" })).items).toMatchObject([
      { claimId: "8B", dueBy: "2024-05-30", receivedOn: "2024-05-31" },
    ]);
  });

  test("spares only voids the 15 months", async () => {
    expect((await timeliness(await viewOf(), 2))["2024-01"]).toEqual([8, 1, 1, 0, "missed"]);
    expect(await behind({ timed: "late", standard: 2 })).toBe("0D");
  });

  test("gives no result until a month's last day has passed", async () => {
    const resultOn = async (today) => (await timeliness({ ...(await viewOf()), today }))["2024-02"].at(-1);
    expect([await resultOn("2024-06-28"), await resultOn("2024-06-29")]).toEqual(["open", "met"]);
  });
});

describe("whose figures", () => {
  test("a plan has its own, the operator all, and test files are apart", async () => {
    expect(await volume(await viewOf(otherPlan))).toEqual({ "2024-03": [0, 1, 0, 0, 0] });
    expect(await behind({ standing: "pended" }, otherPlan)).toBe("1X");
    expect(await behind({ standing: "pended" }, operator)).toBe("5A 1X");
    expect(await behind({ standing: "pended", partner: "OURPLN" }, operator)).toBe("5A");
    expect(await behind({ standing: "live", mode: "test" })).toBe("1T");
    await expect(viewOf(otherPlan, { partner: "OURPLN" })).rejects.toMatchObject({ status: 404 });
  });

  test("an export of encounters is audited", async () => {
    const rows = [];
    for await (const row of await exportBehind(await plan.actor(), { ...PERIOD, standing: "approved" }))
      rows.push(row);
    expect(rows.reduce((total, { paid }) => total + paid, 0)).toBe(33_234);
    expect(await db().auditEvent.count({ where: { action: "export", partnerId: "OURPLN" } })).toBe(1);
  });

  test.each([
    [{ from: "2024-13" }, /YYYY-MM/],
    [{ from: "2025-07" }, /first month is after/],
    [{ from: "2020-06" }, /60 months/],
    [{}, /figures/],
    [{ standing: "live", code: "x" }, /figures/],
    [{ timed: "late", standard: 3 }, /no such standard/],
  ])("%j is refused", (query, message) => expect(behind(query)).rejects.toThrow(message));
});

describe("catching up", () => {
  const stored = () =>
    Promise.all(
      ["score", "score_tally", "first_fault"].map((name) =>
        db().$queryRawUnsafe(`SELECT * FROM ${name} ORDER BY ${name}`),
      ),
    );

  test("gives what the postings would have, even for an encounter that changed first", async () => {
    const kept = await stored();
    await db().$executeRaw`TRUNCATE score, score_tally, first_fault`;
    expect(await stillToScore(await viewOf())).toBe(13);
    await amend("3A", "void");
    await amend("3A", "undo");
    await Promise.all([catchUpScores(), catchUpScores()]);
    expect(await stored()).toEqual(kept);
    expect(await stillToScore(await viewOf())).toBe(0);
  });

  test("times everything again when the rule changes", async () => {
    await db().programSetting.create({ data: { program, name: "daysToSend", value: "119" } });
    expect(await stillToScore(await viewOf())).toBe(13);
    await catchUpScores();
    expect((await timeliness(await viewOf()))["2024-01"]).toEqual([0, 5, 5, 0, "missed"]);
    expect(await volume(await viewOf())).toEqual(VOLUME);
  });

  test("counts imported history in the volume, untimed and with no first pass", async () => {
    const row = (CRN, Status) => ({
      ...{
        CRN,
        Status,
        "Plan ID": "OURPLN",
        "Claim number": `H${CRN}`,
        "Member ID": "A1",
        "Billing NPI": "1234567893",
      },
      ...{ "Service from": "2024-04-17", Procedure: "99213", Units: "1", Charge: "90.00", Paid: "61.00" },
    });
    const offer = { program, kind: kindOf("earlier-encounters"), options: {}, name: "history.csv" };
    const csv = csvOf([
      row("100000007001", "Approved"),
      row("100000007002", "Denied"),
      row("100000007003", "Voided"),
    ]);
    expect(await importAtOnce(await operator.actor(), offer, [Buffer.from(csv)], true)).toMatchObject({
      errors: [],
    });
    await catchUpScores();

    const view = await viewOf();
    expect((await volume(view))["2024-04"]).toEqual([1, 0, 1, 9000, 6100]);
    expect((await timeliness(view))["2024-04"]).toEqual([0, 0, 0, 3, null]);
    const recent = await viewOf(plan, { from: "", to: "" });
    expect(table(await acceptanceByMonth(recent), "sent")[recent.to]).toBeUndefined();
  });
});
