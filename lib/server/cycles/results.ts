import Papa from "papaparse";
import {
  type Encounter,
  type Provider,
  type ServiceLine,
  servicingProvider,
} from "@/lib/core/encounter/encounter";
import { audit } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { queryByIndex } from "../db/by-index";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import type { Download } from "../http/responses";
import { joinVersion } from "../ledger/entries";
import type { LineChange } from "../ledger/events";
import { currentProgram, dayIn } from "../partners/programs";
import { Refusal } from "../refusal";
import { findCycle } from "./cycles";
import { eventsOf } from "./totals";

interface EventRow {
  id: string;
  at: Date;
  cause: string;
  version: number;
  status: string;
  deniedBy: string | null;
  byCrn: string | null;
  lines: LineChange[];
  crn: string;
  planId: string | null;
  planName: string;
  fileId: string;
  findings: string;
  json: string;
}

interface Result {
  cycleId: string;
  event: EventRow;
  codes: string;
  claim: Encounter;
  number: number;
  line?: ServiceLine;
  change?: LineChange;
}

function providerOf({ claim, line }: Result): Provider {
  return line ? servicingProvider(claim, line) : claim.billingProvider;
}

/** Warehouses load this by position, so a new column goes last. */
const RESULT_COLUMNS: Record<string, (result: Result) => string | number | null | undefined> = {
  cycle_id: ({ cycleId }) => cycleId,
  event_id: ({ event }) => event.id,
  event_at: ({ event }) => event.at.toISOString(),
  cause: ({ event }) => event.cause,
  plan_id: ({ event }) => event.planId,
  plan_name: ({ event }) => event.planName,
  file_id: ({ event }) => event.fileId,
  crn: ({ event }) => event.crn,
  version: ({ event }) => event.version,
  claim_id: ({ claim }) => claim.claimId,
  form: ({ claim }) => claim.form,
  frequency: ({ claim }) => claim.frequency,
  original_claim: ({ claim }) => claim.originalClaim,
  superseded_by_crn: ({ event }) => event.byCrn,
  status: ({ event }) => event.status,
  denied_by: ({ event }) => event.deniedBy,
  edit_codes: ({ codes }) => codes,
  member_id: ({ claim }) => claim.member.id,
  principal_diagnosis: ({ claim }) => claim.diagnoses[0]?.code,
  billing_npi: ({ claim }) => claim.billingProvider.npi,
  servicing_npi: (result) => providerOf(result).npi,
  servicing_state_id: (result) => providerOf(result).stateId,
  line: ({ number }) => number,
  line_status: ({ change }) => change?.status,
  line_denied_by: ({ change }) => change?.deniedBy,
  service_from: ({ line, claim }) => line?.from || claim.facility?.from,
  service_to: ({ line, claim }) => line?.to || claim.facility?.to,
  procedure: ({ line }) => line?.procedure,
  modifiers: ({ line }) => line?.modifiers.join(" "),
  revenue_code: ({ line }) => line?.revenueCode,
  ndc: ({ line }) => line?.ndc,
  billed_cents: ({ line }) => line?.charge,
  charge_change_cents: ({ change }) => change?.charge ?? 0,
  paid_change_cents: ({ change }) => change?.paid ?? 0,
  units_change: ({ change }) => change?.units ?? 0,
};

/** A row for each event and line of a finished cycle, in the ledger's order. */
export async function cycleResults(actor: Actor, id: string): Promise<Download> {
  const cycle = await findCycle(actor, id);
  if (!cycle.finishedAt)
    throw new Refusal(409, "This cycle has not finished. Its results are ready when it has.");
  await audit(db(), actor, {
    action: "export",
    owner: { program: cycle.program, partnerId: null },
    subject: ["cycle", cycle.id],
    detail: "A cycle's results",
  });
  const day = dayIn(await currentProgram(cycle.program), cycle.cutOff ?? cycle.startedAt);
  return { name: `${cycle.program}-cycle-${day}-${cycle.id}.csv`, bytes: resultsCsv(cycle.id) };
}

/** Unlike a list's export, this is for a database, so a long number gets no apostrophe. A formula still does. */
function csvLines(rows: unknown[][]): Uint8Array {
  // Loaders refuse a NUL, and many take any line break for the end of a row.
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" ? cell.replace(/\p{Cc}/gu, " ") : cell)),
  );
  return Buffer.from(`${Papa.unparse(cells, { escapeFormulae: /^\s*[=+\-@＝＋－＠]/ })}\r\n`);
}

const EVENTS_AT_A_TIME = 1000;

async function* resultsCsv(cycleId: string): AsyncIterable<Uint8Array> {
  yield csvLines([Object.keys(RESULT_COLUMNS)]);
  // Bounds that are known beforehand keep each page from sorting all the events that remain.
  const pages = await db().$queryRaw<{ first: bigint; last: bigint }[]>`
    SELECT min(id) AS first, max(id) AS last
    FROM (SELECT id, row_number() OVER (ORDER BY id) / ${EVENTS_AT_A_TIME}::int AS page FROM ${eventsOf(cycleId)}) AS paged
    GROUP BY page ORDER BY page`;
  const columns = Object.values(RESULT_COLUMNS);
  for (const { first, last } of pages) {
    const results = (await readEvents(cycleId, first, last)).flatMap((event) => resultsOf(cycleId, event));
    yield csvLines(results.map((result) => columns.map((column) => column(result))));
  }
}

function readEvents(cycleId: string, first: bigint, last: bigint): Promise<EventRow[]> {
  return queryByIndex<EventRow>(Prisma.sql`
    SELECT event.id::text, at, cause, event.version, event.status::text, event.denied_by::text AS "deniedBy",
      by_crn::text AS "byCrn", lines, findings, crn::text, encounter.submission_id AS "fileId", json,
      partner.name AS "planName", (
        SELECT value FROM partner_identifier WHERE partner_id = partner.id AND kind = 'plan-id'
        ORDER BY position LIMIT 1) AS "planId"
    FROM ledger_event AS event
      JOIN encounter ON encounter.id = event.encounter_id
      JOIN partner ON partner.id = encounter.partner_id,
      ${joinVersion(Prisma.sql`event.encounter_id`, Prisma.sql`event.version`)}
    WHERE event.id BETWEEN ${first} AND ${last} AND ${cycleId} = coalesce(
      (SELECT cycle_id FROM submission WHERE id = event.submission_id),
      (SELECT cycle_id FROM interim_event WHERE event_id = event.id))
    ORDER BY event.id`);
}

function resultsOf(cycleId: string, event: EventRow): Result[] {
  const claim = JSON.parse(event.json) as Encounter;
  const findings = JSON.parse(event.findings) as { code: string }[];
  const codes = [...new Set(findings.map(({ code }) => code))].join(" ");
  // A claim with no lines still has its row.
  return Array.from({ length: Math.max(1, event.lines.length) }, (_, place) => ({
    cycleId,
    event,
    codes,
    claim,
    number: place + 1,
    line: claim.lines[place],
    change: event.lines[place],
  }));
}
