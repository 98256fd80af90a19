import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { sum } from "@/lib/core/values/money";
import { db } from "../../db/client";
import { expectPendsInStep } from "../../pends/testing/recount";
import { drainJobs } from "../../testing/jobs";
import { useTestPortal } from "../../testing/portal";
import type { Entry } from "./testing/model";
import { countsOf, PROGRAMS, setStage, type Stage } from "./testing/stage";
import type { Correction } from "./testing/traffic";

useTestPortal();

/** These two meet every kind of case. To try others: MODEL_SEEDS=100-140 npx vitest run ledger/model/model */
const [FIRST_SEED, LAST_SEED = FIRST_SEED] = (process.env.MODEL_SEEDS ?? "4-5").split("-").map(Number);
const SEEDS = Array.from({ length: LAST_SEED - FIRST_SEED + 1 }, (_, index) => FIRST_SEED + index);

const MEMBERS = 8;
const RECORDS = 40;

const CASES = [
  ...["duplicate-exact", "duplicate-near", "duplicate-elsewhere", "duplicate-line", "duplicate cleared"],
  ...["birth-date-mismatch", "original-not-found", "approved in part"],
  ...["void of original", "void of replacement", "void of a pend", "void after its new original"],
  ...["replacement of original", "replacement of replacement", "replacement for another member"],
  ...["ended within its file", "corrected to approved", "corrected to pended", "correction refused as stale"],
];

const AMOUNTS = ["charge", "paid", "units"] as const;

/** With what its encounter's row says now. */
interface Event {
  crn: string;
  cause: string;
  codes: string[];
  lines: Record<"status" | (typeof AMOUNTS)[number], any>[];
}

/** In the order in which they were written, which the members' locks make a serial order. */
function eventsOf({ program, firstCrn }: Stage): Promise<Event[]> {
  return db().$queryRaw`
    SELECT crn::text, claim_id AS "claimId", member_id AS "memberId", encounter.version, encounter.status::text, codes,
      cause, lines, by_crn::text AS "endedBy"
    FROM ledger_event JOIN encounter ON encounter.id = encounter_id
    WHERE program = ${program} AND crn >= ${firstCrn} ORDER BY ledger_event.id`;
}

async function send({ plans }: Stage, { entry, version, request }: Correction): Promise<number> {
  const response = await plans[entry.plan].post(`/encounters/${entry.crn}/corrections`, {
    version,
    changes: request,
  });
  expect([200, 409], await response.text()).toContain(response.status);
  return response.status;
}

function somePends({ model, random }: Stage, count: number): Entry[] {
  const pends = model.entries.filter(({ status }) => status === "pended");
  return pends.length === 0 ? [] : Array.from({ length: count }, () => random.pick(pends));
}

/** One thing after another. The model decides the order within a file, and what is edited again. */
async function quietRound(stage: Stage): Promise<void> {
  const { model, random, traffic } = stage;
  const first = random.between(0, 1);
  for (const plan of [first, 1 - first]) {
    model.process(await stage.upload(plan, RECORDS));
    model.settle();
  }
  await drainJobs();
  for (const entry of somePends(stage, 5)) {
    if (entry.status !== "pended") continue;
    const correction = traffic.correction(entry);
    expect(await send(stage, correction)).toBe(200);
    await drainJobs();
    model.correct(entry, correction.changes);
    model.settle();
  }
}

/** Corrections race one another and a file. The model follows the order that the events show. */
async function busyRound(stage: Stage): Promise<void> {
  const { model, random, traffic } = stage;
  const before = (await eventsOf(stage)).length;
  const pends = somePends(stage, 7);
  const corrections = [...pends, ...pends.slice(0, 1)].map((entry) => traffic.correction(entry));
  const pauses = corrections.map(() => random.pick([0, 0, 20, 50]));
  const [{ crn }] = await stage.upload(random.between(0, 1), RECORDS);

  const jobs = drainJobs({ concurrency: 3 });
  // They set off when the file has been read, and its processing is about to begin.
  const where = { program: stage.program, crn: BigInt(crn) };
  await expect.poll(() => db().encounter.count({ where }), { interval: 5, timeout: 60_000 }).toBe(1);
  const answers = await Promise.all(
    corrections.map((each, at) => sleep(pauses[at]).then(() => send(stage, each))),
  );
  await jobs;
  await drainJobs();

  const events = (await eventsOf(stage)).slice(before);
  const saved = corrections.filter((_, index) => answers[index] === 200);
  expect(saved.map(({ entry }) => entry.crn).sort()).toEqual(
    [...new Set(events.filter(({ cause }) => cause === "corrected").map(({ crn }) => crn))].sort(),
  );
  for (const { entry } of corrections.filter((each) => !saved.includes(each))) {
    expect(events.map(({ crn }) => crn)).toContain(entry.crn);
    model.met.add("correction refused as stale");
  }
  for (const { crn, cause } of events.filter((event) => event.cause !== "superseded")) {
    const entry = model.entries.find((each) => each.crn === crn)!;
    expect(entry.status, `${crn} before it was ${cause}`).toBe(cause === "processed" ? "received" : "pended");
    if (cause === "processed") model.edit(entry);
    else if (cause === "rechecked") model.recheck(entry);
    else model.correct(entry, saved.find((each) => each.entry === entry)!.changes);
  }
  expect(model.overlooked()).toEqual([]);
}

/** How a race ends is not for the seed to say, so the races come last. */
const ROUNDS = [quietRound, quietRound, busyRound, busyRound];

function expectedOf({ crn, claimId, memberId, version, status, codes, lineStatuses, endedBy }: Entry) {
  return { crn, claimId, memberId, version, status, codes, lineStatuses, endedBy: endedBy?.crn ?? null };
}

/** A line's changes add up to its amounts while it is approved, and otherwise to nothing. */
function expectedSumsOf({ lines, lineStatuses }: Entry): number[][] {
  return lines.map((line, index) =>
    AMOUNTS.map((name) => (lineStatuses[index] === "approved" ? line[name] : 0)),
  );
}

async function expectAgreement(stage: Stage): Promise<void> {
  const allEvents = await eventsOf(stage);
  for (const entry of stage.model.entries) {
    const events = allEvents.filter(({ crn }) => crn === entry.crn);
    const { cause, lines, codes, ...last } = events.at(-1)!;
    const stored = { ...last, codes: codes.toSorted(), lineStatuses: lines.map(({ status }) => status) };
    expect(stored, `${entry.kind} ${entry.cites}, last ${cause}`).toEqual(expectedOf(entry));
    const sums = lines.map((_, index) =>
      AMOUNTS.map((name) => sum(events, (event) => event.lines[index][name])),
    );
    expect(sums, entry.crn).toEqual(expectedSumsOf(entry));
  }
  const submissions = (
    await Promise.all(stage.plans.map((plan) => plan.all("/submissions?limit=500")))
  ).flat();
  for (const { id, entries } of stage.files) {
    expect(submissions.find((each) => each.id === id)).toMatchObject({
      stage: "final",
      currentCounts: countsOf(entries),
    });
  }
}

/** The first file's encounters have been through the most. */
async function expectToBeShown({ plans, files: [first] }: Stage): Promise<void> {
  for (const entry of first.entries) {
    const { member, findings, lines, history, ...shown } = await plans[entry.plan].get(
      `/encounters/${entry.crn}`,
    );
    expect({
      ...shown,
      memberId: member.id,
      codes: [...new Set(findings.map(({ code }) => code))].sort(),
      lineStatuses: lines.map(({ status }) => status),
      endedBy: history.at(-1).byCrn,
    }).toMatchObject(expectedOf(entry));
  }
}

describe.each(["arizona", "tennessee"] as const)("%s's ledger", (program) => {
  test(`agrees with the model for the seeds ${SEEDS}`, { timeout: 200_000 * SEEDS.length }, async () => {
    const met: string[] = [];
    for (const seed of SEEDS) {
      const stage = await setStage(program, seed, MEMBERS);
      for (const [index, round] of ROUNDS.entries()) {
        await round(stage)
          .then(() => expectAgreement(stage))
          .catch((cause) =>
            Promise.reject(new Error(`Seed ${seed} fails in round ${index + 1}.`, { cause })),
          );
      }
      await expectToBeShown(stage);
      await expectPendsInStep();
      met.push(...stage.model.met);
    }
    const { limitCodes, unapproved } = PROGRAMS[program];
    const own = [...limitCodes, ...limitCodes.map((code) => `${code} cleared`), ...unapproved.values()];
    expect([...CASES, ...own].filter((each) => !met.includes(each))).toEqual([]);
  });
});
