import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Encounter, EncounterStatus } from "@/lib/core/encounter/encounter";
import { sampleOf } from "@/lib/core/synthetic/testing/samples";
import {
  answerBy,
  expectValidResponse,
  explain,
  OCCASION,
  reportedClaim,
  segmentsOf,
  stream,
  textOf,
  written,
} from "@/lib/core/x12/acks/testing/responses";
import { DENTAL_4010 } from "@/lib/core/x12/guides/4010/837d";
import { INSTITUTIONAL_4010 } from "@/lib/core/x12/guides/4010/837i";
import { PROFESSIONAL_4010 } from "@/lib/core/x12/guides/4010/837p";
import { DENTAL, fileOf, INSTITUTIONAL, PROFESSIONAL } from "@/lib/core/x12/guides/4010/testing/files";
import { check } from "@/lib/core/x12/testing/check";
import { CLAIM_SAMPLES, DEMOS, X12_SAMPLES } from "./testing/samples";

const STATUSES: EncounterStatus[] = ["approved", "pended", "denied", "voided", "replaced"];

/** What answers single claims, in a clean file and in one with rejects, where that is not a 277CA. */
const FOR_CLAIMS: Record<string, string[][]> = { ohio: [[], ["824"]], illinois: [[], []] };

const RUNS = 40;

function demoOf(id: string) {
  return DEMOS.find((each) => each.id === id)!;
}

/** One or two changes: to a value, or to how often a segment comes. */
function damaged(text: string): fc.Arbitrary<string> {
  const segments = segmentsOf(text);
  const index = fc.nat(segments.length - 1);
  const value = fc.constantFrom(
    "",
    " ",
    "É名",
    "X".repeat(400),
    "9".repeat(18),
    "-1",
    "A:B",
    "A^B",
    "A*B",
    "A|`B",
    "\t",
  );
  const damage = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.record({ at: fc.oneof(index, index, fc.nat(8)), position: fc.nat(12), value }),
    },
    fc.record({ at: index, copies: fc.constantFrom(0, 2) }),
  );
  return fc.array(damage, { minLength: 1, maxLength: 2 }).map((damages) => {
    const spoiled = segments.map((segment) => `${segment}~\n`);
    for (const each of damages) {
      const values = segments[each.at].split("*");
      if ("value" in each) values[each.position % values.length] = each.value;
      spoiled[each.at] = `${values.join("*")}~\n`.repeat("copies" in each ? each.copies : 1);
    }
    return spoiled.join("");
  });
}

async function expectValidAnswers(id: string, text: string): Promise<void> {
  const answer = answerBy(demoOf(id).program);
  const cutShort = fc.nat(text.length).map((end) => text.slice(0, end));
  await fc.assert(
    fc.asyncProperty(fc.oneof({ weight: 9, arbitrary: damaged(text) }, cutShort), async (file) => {
      await answer(file);
      await reportOn(id, file);
      await answerInquiries(id, file);
    }),
    { seed: text.length, numRuns: RUNS, endOnFailure: true },
  );
}

describe.each([
  { guide: PROFESSIONAL_4010, body: PROFESSIONAL },
  { guide: INSTITUTIONAL_4010, body: INSTITUTIONAL },
  { guide: DENTAL_4010, body: DENTAL },
])("an 837 of version $guide.version", ({ guide, body }) => {
  // The bodies have only what the syntax requires, and Ohio would reject the set for less than this.
  const whole = body.flatMap((segment) => {
    if (segment.startsWith("DMG")) return ["N3*4 ELM ST", "N4*DUNLOW*CO*80535", segment];
    return segment.startsWith("OI") ? ["DMG*D8*19800102*F", segment] : segment;
  });
  const clean = `${fileOf(guide, whole).join("~\n")}~\n`
    .replace(/STATE01( {2})?/g, "MMISODJFS")
    .replace(/PLAN01 ?/g, "9620417");
  const faulty = clean.replace("CLM*C1*100", "CLM*C1*101");

  test.each([
    ["ohio", "824"],
    ["hipaa", "277ca"],
  ])("gets a 997 and, in %s, its %s, whatever the damage", { timeout: 120_000 }, async (id, kind) => {
    const responses = await answerBy(demoOf(id).program)(faulty);
    expect([...responses.keys()].slice(-2)).toEqual(["997", kind]);
    expect(await reportOn(id, clean)).toHaveLength(id === "ohio" ? 1 : 0);
    await expectValidAnswers(id, faulty);
  });
});

describe.each(X12_SAMPLES)("$id's $type", ({ id, program, demo, type }) => {
  const answer = answerBy(program);
  const isClaims = type !== "276";
  const faulty = sampleOf(demo, { type, records: 5, rejects: 3 });

  test("gets the responses that are due", async () => {
    const first = ["ta1", faulty.includes("*00401*") ? "997" : "999"];
    const [clean, rejected] = isClaims ? (FOR_CLAIMS[id] ?? [["277ca"], ["277ca"]]) : [[], []];
    expect([...(await answer(sampleOf(demo, { type }))).keys()]).toEqual([...first, ...clean]);
    expect([...(await answer(faulty)).keys()]).toEqual([...first, ...rejected]);
  });

  test("has valid answers whatever the damage", { timeout: 120_000 }, () => expectValidAnswers(id, faulty));

  test("an accented letter is one finding, in either encoding, and its answers stay ASCII", async () => {
    const text = sampleOf(demo, { type, records: 2 }).replace(/(NM1\*(?:IL|QC)\*1\*)\w+/, "$1MUÑOZ");
    for (const bytes of [
      new TextEncoder().encode(text),
      Uint8Array.from(text, (letter) => letter.charCodeAt(0)),
    ]) {
      expect(check(bytes, { program }).findings).toMatchObject([{ field: "NM103", value: "MUÑOZ" }]);
      expect([...(await answer(bytes)).values()].join("")).toContain("*MUNOZ");
    }
  });
});

/** The 277 for a file's status requests, from an empty ledger. It must be valid, and answer each that stands. */
async function answerInquiries(id: string, text: string): Promise<void> {
  const { program } = demoOf(id);
  const notes: unknown[] = [];
  const { type, counts, verdict } = check(text, { program, listener: { note: (note) => notes.push(note) } });
  if (type !== "276" || verdict === "rejected" || !program.answerInquiries) return;
  const [response] = program.answerInquiries({
    ...OCCASION,
    notes: () => stream(notes),
    search: (searches) => stream(searches.map(() => [])),
  });
  const answer = await textOf(response);
  expectValidResponse(answer);
  expect(segmentsOf(answer, "STC").filter((stc) => stc.startsWith("STC*A4:35*"))).toHaveLength(
    counts.accepted,
  );
}

/** The status reports on a file's claims, which take each status in turn. Each must be valid. */
async function reportOn(id: string, text: string): Promise<string[]> {
  const { program, demo } = demoOf(id);
  const encounters: Encounter[] = [];
  check(text, { program, listener: { record: ({ claim }) => claim && encounters.push(claim.encounter) } });
  if (encounters.length === 0) return [];
  const claims = encounters.map((encounter, index) =>
    reportedClaim(encounter, { crn: String(1e11 + index), status: STATUSES[index % STATUSES.length] }),
  );
  const writers = program.reportStatus?.({ ...OCCASION, plan: demo.plans[0], mode: "test" }) ?? [];
  const texts = writers.filter(({ kind }) => kind === "277u").map((writer) => written(writer, claims));
  texts.forEach((each) => expectValidResponse(each));
  return texts;
}

test.each(CLAIM_SAMPLES.filter(({ id }) => id !== "hipaa" && id !== "illinois"))(
  "$id's 277U names every claim of an $type",
  async ({ id, program, demo, type }) => {
    const [text] = await reportOn(id, sampleOf(demo, { type, records: 40 }));
    const statements = await explain(
      program.responseKinds.find(({ kind }) => kind === "277u")!,
      text,
    );
    expect(new Set(statements.slice(1).map(({ crn }) => crn)).size).toBe(40);
  },
);

describe("under the national rules", () => {
  const { program, demo } = demoOf("hipaa");
  const answer = answerBy(program);

  test.each([
    ["837p", "HI", "2300"],
    ["837i", "CL1", "2300"],
    ["837d", "OI", "2320"],
  ])("the 999 of an %s names a missing %s, and its claim", async (type, id, loop) => {
    const text = sampleOf(demo, { type, records: 1 });
    const without = text
      .replace(new RegExp(`^${id}\\*.*\n`, "m"), "")
      .replace(/(?<=^SE\*)\d+/m, (count) => `${+count - 1}`);
    expect(segmentsOf((await answer(without)).get("999"), "IK3", "CTX", "IK5")).toEqual([
      expect.stringMatching(new RegExp(`^IK3\\*${id}\\*\\d+\\*${loop}\\*3$`)),
      `CTX*CLM01:${/CLM\*(\w+)/.exec(text)![1]}`,
      "IK5*R*5",
    ]);
  });

  test.each([
    ["837p", "004010X098A1"],
    ["837i", "004010X096A1"],
    ["837d", "004010X097A1"],
  ])("a 5010 %s that calls itself %s has its many faults in a valid 997", async (type, version) => {
    const text = sampleOf(demo, { type })
      .replace("*^*00501*", "*U*00401*")
      .replace(/005010X\w+/, version);
    expect(segmentsOf((await answer(text)).get("997"), "AK3").length).toBeGreaterThan(10);
  });

  test("a 277CA is acknowledged in its turn, but a TA1 or 999 is not", async () => {
    const responses = await answer(sampleOf(demo));
    const answers = await Promise.all([...responses.values()].map(answer));
    expect(answers.map((each) => [...each.keys()])).toEqual([[], [], ["999"]]);
  });
});

test("a 277CA's totals agree with the claims beneath, for a provider with more than fit in one note", async () => {
  const { program, demo } = demoOf("hipaa");
  const choose = () => ({ lines: [{ procedure: "99213" }] });
  const text = sampleOf(demo, { records: 700, rejects: 2, choose });
  const levels = (await answerBy(program)(text))
    .get("277ca")
    .split(/^HL\*\d+\*2\*19\*/m)
    .slice(1);
  const accepted = levels.map((level) => level.match(/^STC\*A2:20/gm)?.length ?? 0);
  expect(Math.max(...accepted)).toBeGreaterThan(200);
  expect(levels.map((level) => Number(/^QTY\*QA\*(\d+)/m.exec(level)?.[1] ?? 0))).toEqual(accepted);
});
