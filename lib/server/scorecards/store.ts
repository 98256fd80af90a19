import { type Encounter, isLive, serviceDates, VOID } from "@/lib/core/encounter/encounter";
import type { Program } from "@/lib/core/program";
import type { Month } from "@/lib/core/scorecards/months";
import { CLOCKS, ruleKey, timingOn } from "@/lib/core/scorecards/timeliness";
import { monthOf } from "@/lib/core/values/day";
import { sum } from "@/lib/core/values/money";
import { paidFor } from "@/lib/core/x12/acks/payment-status";
import type { Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import { type Entry, NO_ORIGINS } from "../ledger/entries";
import type { NewEvent } from "../ledger/events";
import { dayIn } from "../partners/programs";
import { type FirstPass, readFirstPasses, writeFirstFaults } from "./first-faults";

export const LIVE = ["approved", "pended", "denied"] as const;

/** A void, and whatever has been voided or replaced, is `ended`: it was sent, but is no service that stands. */
export type ScoredStanding = (typeof LIVE)[number] | "ended";

/** Brings the scorecards into line with events that are written. The caller has locked their files' rows. */
export async function writeScores(tx: Tx, program: Program, events: readonly NewEvent[]): Promise<void> {
  const were = events.filter(({ before }) => before.status !== "received").map(({ before }) => before);
  const are = events.filter(({ last }) => last).map(({ after }) => after);
  const removed = await replaceScores(tx, program, were, are);
  const firsts: FirstPass[] = events
    .filter(({ before, findings }) => findings.length > 0 && before.status === "received")
    .map(({ after: { submissionId, crn, status, deniedBy }, findings }) => ({
      submissionId,
      crn,
      status,
      deniedBy,
      findings,
    }));
  // One that had no row is scored now, so catching up will pass it by.
  const unscored = were.filter(({ crn }) => !removed.has(crn!)).map(({ id }) => id);
  if (unscored.length > 0) firsts.push(...(await readFirstPasses(tx, unscored)));
  await writeFirstFaults(tx, firsts);
}

/** Takes out whatever rows `were` have, and puts in those of `entries`. All are of one book. Returns the CRNs that had rows. */
export async function replaceScores(
  tx: Tx,
  program: Program,
  were: readonly Entry[],
  entries: readonly Entry[],
): Promise<Set<bigint>> {
  let removed: { crn: bigint }[] = [];
  if (entries.length === 0) return new Set();
  const { mode } = entries[0]!;
  if (were.length > 0) {
    const keys = were.map(({ encounter, crn }) => ({ month: monthOfService(encounter), crn: String(crn) }));
    // By `ctid`, so that it is a look-up for each key whatever the statistics say.
    const deletion = Prisma.sql`
      DELETE FROM score WHERE ctid = ANY(ARRAY(
        SELECT found.ctid FROM json_to_recordset(${JSON.stringify(keys)}::text::json) AS given (month text, crn bigint),
          LATERAL (
            SELECT ctid FROM score
            WHERE program = ${program.id} AND mode = ${mode}::mode AND month = given.month AND crn = given.crn LIMIT 1
          ) AS found))
      RETURNING *`;
    removed =
      await tx.$queryRaw`WITH moved AS (${deletion}), counted AS (${tally(-1)}) SELECT crn FROM moved`;
  }
  const insertion = Prisma.sql`
    INSERT INTO score (program, mode, rule, partner_id, submission_id, month, form, standing, timing, crn,
      clock_start, charge, paid)
    SELECT ${program.id}, ${mode}::mode, ${ruleKey(program.scorecards?.timeliness)}, partner, file, month, form,
      standing, timing, own.*
    FROM json_to_recordset(${JSON.stringify(cellsOf(program, entries))}::text::json) AS (
        partner text, file text, month text, form text, standing text, timing text, crns bigint[], starts text[],
        charges bigint[], payments bigint[]),
      unnest(crns, starts, charges, payments) AS own
    RETURNING *`;
  await tx.$executeRaw`WITH moved AS (${insertion}) ${tally(1)}`;
  if (were.length > 0) {
    const files = [...new Set(were.map(({ submissionId }) => submissionId))];
    await tx.$executeRaw`DELETE FROM score_tally WHERE submission_id = ANY(${files}::text[]) AND count = 0`;
  }
  return new Set(removed.map(({ crn }) => crn));
}

function monthOfService(encounter: Encounter): Month {
  return monthOf(serviceDates(encounter).to);
}

/** The encounters that count together. What they share is sent to the database once. */
interface Cell {
  partner: string;
  file: string;
  month: Month;
  form: string;
  standing: ScoredStanding;
  timing: string;
  crns: string[];
  starts: string[];
  charges: number[];
  payments: number[];
}

function cellsOf(program: Program, entries: readonly Entry[]): Cell[] {
  const rule = program.scorecards?.timeliness;
  const timers = new Map<string, ReturnType<typeof timingOn>>();
  const cells = new Map<string, Cell>();
  for (const entry of entries) {
    const { encounter, submissionId: file, partnerId: partner } = entry;
    // Nobody knows when the state's earlier system received an imported encounter.
    const start = rule && entry.origins !== NO_ORIGINS ? CLOCKS[rule.clock].start(encounter) : "";
    if (rule && !timers.has(file)) timers.set(file, timingOn(rule, dayIn(program, entry.receivedAt)));
    const timing = start && timers.get(file)!(encounter, start);
    const [month, standing, { form }] = [monthOfService(encounter), standingOf(entry), encounter];

    const key = `${file} ${month} ${form} ${standing} ${timing}`;
    let cell = cells.get(key);
    if (!cell) {
      cell = {
        partner,
        file,
        month,
        form,
        standing,
        timing,
        crns: [],
        starts: [],
        charges: [],
        payments: [],
      };
      cells.set(key, cell);
    }
    cell.crns.push(String(entry.crn));
    cell.starts.push(start);
    cell.charges.push(standing === "approved" ? approvedCharge(entry) : 0);
    cell.payments.push(standing === "approved" ? paidFor(entry) : 0);
  }
  return [...cells.values()];
}

function standingOf({ status, encounter }: Entry): ScoredStanding {
  return isLive(status) && encounter.frequency !== VOID ? (status as ScoredStanding) : "ended";
}

function approvedCharge({ encounter, lines }: Entry): number {
  return sum(
    encounter.lines.filter((_, at) => lines[at]?.status === "approved"),
    ({ charge }) => charge,
  );
}

/** Counts the rows of `score` in `moved` into the tally or out of it. */
function tally(sign: 1 | -1): Prisma.Sql {
  const key = Prisma.sql`submission_id, month, form, standing, rule, timing`;
  return Prisma.sql`
    INSERT INTO score_tally (${key}, count, charge, paid)
    SELECT ${key}, ${sign}::int * count(*), ${sign}::int * sum(charge), ${sign}::int * sum(paid)
    FROM moved GROUP BY ${key}
    ON CONFLICT (${key}) DO UPDATE SET count = score_tally.count + excluded.count,
      charge = score_tally.charge + excluded.charge, paid = score_tally.paid + excluded.paid`;
}
