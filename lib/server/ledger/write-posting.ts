import type { Tx } from "../db/client";
import type { Outcome } from "../db/generated/enums";
import { Rows } from "../db/rows";
import { awaitMailings } from "../mailings/claims";
import { writePends } from "../pends/store";
import { awaitReport } from "../reports/await-report";
import { followUp } from "../resend/follow-up";
import { writeScores } from "../scorecards/store";
import { splitLinesOf } from "./entries";
import { codesOf, givesBack, type NewEvent } from "./events";
import type { Posting } from "./posting";
import { queueRechecksOfMembers } from "./recheck-queue";
import { summarize, SUMMARY_TYPES } from "./summary";
import { squareWithStored } from "./whole-payments";

/**
 * Appends a posting's events and versions, and brings their encounters and their files' counts into line.
 * `submissionId` is the file being processed, if that is what this is. Returns the ID of each event.
 */
export async function writePosting(
  tx: Tx,
  { events, rules: { program } }: Posting,
  submissionId: string | null = null,
): Promise<Map<NewEvent, bigint>> {
  const [first] = events;
  if (!first) return new Map();
  const { mode } = first.after;

  await squareWithStored(tx, events);
  await writeVersions(tx, events);
  const ids = await writeEvents(tx, submissionId, events);
  const members = events
    .filter((event) => givesBack(program, event))
    .map(({ before }) => before.encounter.member.id);
  await queueRechecksOfMembers(tx, program, mode, members, { drain: submissionId === null });
  if (submissionId === null) {
    for (const partnerId of new Set(events.map(({ after }) => after.partnerId))) {
      const own = ids.filter((_, index) => events[index]!.after.partnerId === partnerId);
      await awaitReport(tx, program, { partnerId, mode }, own);
      await awaitMailings(tx, program, { partnerId, mode }, own);
    }
  }
  await moveCounts(tx, events);
  await writePends(tx, program, events);
  await writeScores(tx, program, events);
  await followUp(tx, program, events);
  return new Map(events.map((event, index) => [event, ids[index]!]));
}

async function writeVersions(tx: Tx, events: readonly NewEvent[]): Promise<void> {
  const revised = events.filter(({ before, after }) => after.version !== before.version);
  if (revised.length === 0) return;
  const rows = new Rows({
    ...SUMMARY_TYPES,
    id: "bigint",
    version: "int",
    json: "text",
    origins: "text",
    overrides: "text[]",
  });
  for (const { after } of revised)
    rows.add({ ...after, ...summarize(after.encounter), json: JSON.stringify(after.encounter) });
  await tx.$executeRaw`
    WITH given AS (${rows.take()}), versions AS (
      INSERT INTO encounter_version (encounter_id, version, json, origins)
      SELECT id, version, json, origins FROM given
    )
    UPDATE encounter SET overrides = last.overrides, claim_id = "claimId", member_id = "memberId",
      member_name = "memberName", providers = last.providers, service_from = "serviceFrom",
      service_to = "serviceTo", charge = last.charge, cites = last.cites, voids = last.voids
    FROM (SELECT DISTINCT ON (id) * FROM given ORDER BY id, version DESC) AS last
    WHERE encounter.id = last.id`;
}

const EVENT_TYPES = {
  id: "bigint",
  last: "boolean",
  cause: "text",
  version: "int",
  status: "encounter_status",
  denied: "denied_by",
  outcome: "outcome",
  split: "text",
  supersedes: "bigint",
  by: "bigint",
  codes: "text[]",
  findings: "text",
  lines: "jsonb",
};

async function writeEvents(
  tx: Tx,
  submissionId: string | null,
  events: readonly NewEvent[],
): Promise<bigint[]> {
  const rows = new Rows(EVENT_TYPES);
  for (const { cause, after, findings, byCrn, lines, last } of events) {
    rows.add({
      id: after.id,
      last,
      cause,
      version: after.version,
      status: after.status,
      denied: after.deniedBy,
      outcome: after.outcome,
      split: splitLinesOf(after),
      supersedes: after.supersedes,
      by: byCrn,
      codes: codesOf(findings),
      findings: JSON.stringify(findings),
      lines: JSON.stringify(lines),
    });
  }
  const now = new Date();
  const [{ ids }] = await tx.$queryRaw<[{ ids: string }]>`
    WITH given AS MATERIALIZED (${rows.take()}), updated AS (
      UPDATE encounter SET version = given.version, status = given.status, denied_by = denied,
        outcome = given.outcome, split_lines = split, supersedes = given.supersedes, codes = given.codes,
        status_since = CASE WHEN encounter.status = given.status THEN status_since ELSE ${now} END
      FROM given WHERE encounter.id = given.id AND last
    ), inserted AS (
      INSERT INTO ledger_event (encounter_id, at, cause, version, status, denied_by, submission_id, by_crn, findings, lines)
      SELECT id, ${now}, cause, version, status, denied, ${submissionId}::text, by, findings, lines FROM given
      RETURNING id
    )
    SELECT string_agg(id::text, ',' ORDER BY id) AS ids FROM inserted`;
  return ids.split(",").map(BigInt);
}

/** Every file that had an event is updated, moved or not, so that all their rows are locked here, in ID order. */
export async function moveCounts(tx: Tx, events: readonly NewEvent[]): Promise<void> {
  const moves = new Map<string, Record<Outcome, number>>();
  for (const { before, after } of events) {
    const move = moves.get(after.submissionId) ?? { accepted: 0, pended: 0, denied: 0 };
    move[before.outcome]--;
    move[after.outcome]++;
    moves.set(after.submissionId, move);
  }
  await tx.$executeRaw`
    UPDATE submission SET accepted = submission.accepted + move.accepted,
      pended = submission.pended + move.pended, denied = submission.denied + move.denied
    FROM json_to_recordset(${JSON.stringify([...moves].map(([id, move]) => ({ id, ...move })))}::text::json)
      AS move (id text, accepted int, pended int, denied int)
    WHERE submission.id = move.id AND submission.id = ANY(ARRAY(
      SELECT id FROM submission WHERE id = ANY(${[...moves.keys()]}::text[]) ORDER BY id FOR NO KEY UPDATE))`;
}
