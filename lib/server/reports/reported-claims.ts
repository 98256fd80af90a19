import type { Finding } from "@/lib/core/edits/finding";
import type { DeniedBy, Encounter, EncounterStatus } from "@/lib/core/encounter/encounter";
import type { ReportedClaim } from "@/lib/core/responses/response";
import { BATCH, readAhead } from "../batches";
import { Prisma } from "../db/generated/client";
import { joinVersion } from "../ledger/entries";
import { providerKey } from "../ledger/summary";
import { queryByIndex } from "./by-index";

/** An event from before lines had outcomes of their own does not say who denied a line. */
type EventLine = { status: EncounterStatus; deniedBy?: DeniedBy | null };

type Row = [
  provider: string,
  crn: number,
  EncounterStatus,
  DeniedBy | null,
  EventLine[],
  Finding[],
  Encounter,
];

/** Each batch is one JSON text, which costs far less to receive than its rows and columns would. */
async function* batches(reportId: number): AsyncIterable<string> {
  for (let first = 1; ; first += BATCH) {
    const [batch] = await queryByIndex<{ count: number; text: string | null }>(Prisma.sql`
      SELECT count(*)::int, string_agg(text, ',') AS text FROM (
        SELECT concat('[', to_json(provider), ',', (SELECT crn FROM encounter WHERE id = event.encounter_id), ',"',
          status, '",', coalesce('"' || denied_by || '"', 'null'), ',', lines, ',', findings, ',', json, ']') AS text
        FROM reported_event,
          LATERAL (SELECT * FROM ledger_event WHERE id = event_id LIMIT 1) AS event,
          ${joinVersion(Prisma.sql`event.encounter_id`, Prisma.sql`event.version`)}
        WHERE report_id = ${reportId} AND position BETWEEN ${first} AND ${first + BATCH - 1} AND provider IS NOT NULL
        ORDER BY position
      ) AS rows`);
    if (batch?.text) yield `[${batch.text}]`;
    // The events that are not printed sort last.
    if (batch?.count !== BATCH) return;
  }
}

function toClaim([provider, crn, status, deniedBy, changes, findings, encounter]: Row): ReportedClaim {
  const served: number[] = [];
  const lines = encounter.lines.map((line, at) => {
    if (providerKey(encounter, line) === provider) served.push(at);
    const own = changes[at] ?? { status, deniedBy };
    return {
      status: own.status,
      deniedBy: own.status === "denied" ? (own.deniedBy ?? deniedBy ?? "state") : null,
    };
  });
  return { crn: String(crn), status, deniedBy, lines, served, findings, encounter };
}

/** What a report covers, in its order and as each event left it. */
export async function* reportedClaims(reportId: number): AsyncIterable<ReportedClaim[]> {
  for await (const text of readAhead(batches(reportId))) yield (JSON.parse(text) as Row[]).map(toClaim);
}
