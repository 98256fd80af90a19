/** Runs the example of docs/adding-a-program.md, from the page itself. */
import { expect, test, vi } from "vitest";
import { checkFile } from "@/lib/core/check";
import { placesOfEdit } from "@/lib/core/guide/places";
import { clockIn } from "@/lib/core/values/day";
import { loadProgram, settingNames } from "@/lib/programs";
import { Client, fileOf, sample } from "./api/testing/client";
import { seedDemo } from "./demo/seed";
import { currentGuide, guideCalendar, guideSamples } from "./guide/guide";
import { useTestPortal } from "./testing/portal";

vi.mock("@/lib/programs/list", async (original) => {
  const { listedOnPage } = await import("@/lib/programs/testing/example");
  return { PROGRAMS: { ...(await original()).PROGRAMS, ...(await listedOnPage()) } };
});

useTestPortal();

const program = "solmar";
const COSTLY = { lines: [{ procedure: "99213", charge: 25_000_01 }] };

async function check(text: string, settings = {}) {
  const rules = await loadProgram(program, settings);
  const asOf = clockIn(rules.timeZone, new Date()).day;
  const { findings } = (await checkFile(rules, [Buffer.from(text)], { asOf })).report;
  return findings.map(({ code, field }) => `${code} ${field}`);
}

test("a check passes its sample, and finds what its own edits are for", async () => {
  const clean = sample({ program, records: 20 });
  expect(await check(clean)).toEqual([]);
  expect(await check(clean.replace("*RP~", "*CH~"))).toEqual(["sm-reporting BHT06"]);
  expect(await check(clean.replace("SOLMAR01", "ELSEWHER"))).toEqual(["sm-receiver ISA08"]);

  const costly = fileOf([COSTLY], { program });
  expect(await check(costly)).toEqual(["sm-high-charge CLM02"]);
  expect(await check(costly, { highestCharge: "25000.01" })).toEqual([]);
  expect((await settingNames(program)).get("highestCharge").label).toBe("Highest charge");
});

test("the public guide has its type, edits, responses, calendar and samples", async () => {
  const { guide, today } = await currentGuide(program);
  expect(guide.types.map(({ id }) => id)).toEqual(["837p"]);
  expect(guide.entries.get("sm-high-charge").title).toContain("$25,000.00");
  expect(guide.entries.get("sm-receiver").wordings[0].fix).toBe("Send SOLMAR01 in ISA08.");
  expect(placesOfEdit(guide, "sm-reporting").map(({ reference }) => reference)).toEqual(["BHT06"]);
  expect(guide.responses.map(({ kind }) => kind)).toEqual(expect.arrayContaining(["999", "277ca", "277u"]));
  expect(JSON.stringify(await guideCalendar(guide, 1))).toContain("Tuesday");

  const { pieces } = (await guideSamples(guide, "837p")).get("errors").write(today);
  expect(await check([...pieces].join(""))).toHaveLength(2);
});

test("a demo plan's upload reaches Final, with its pend and its responses", async () => {
  const [{ token }] = await seedDemo([program]);
  const submitter = new Client(token);
  const file = await submitter.send(fileOf([{}, COSTLY, {}], { program }));
  expect(file).toMatchObject({ stage: "final", counts: { records: 3, accepted: 2, pended: 1 } });

  const responses = await submitter.all(`/responses?submission=${file.id}`);
  expect(responses.map(({ kind }) => kind).sort()).toEqual(["277ca", "277u", "999", "pends", "ta1"]);
  expect(await submitter.responseText(file, "277u")).toContain("*SOLMAR01*");
  expect(await submitter.responseText(file, "pends")).toContain("sm-high-charge");
});
