import type { DeniedBy, EncounterStatus } from "@/lib/core/encounter/encounter";
import { sum, type Cents } from "@/lib/core/values/money";
import { db } from "../db/client";
import { Prisma, type Cycle } from "../db/generated/client";
import type { EventCause } from "../ledger/events";

/** The events of one cause and outcome. `charge` and `paid` are their change to what is approved. */
export type OutcomeTotal = {
  cause: EventCause;
  status: EncounterStatus;
  deniedBy: DeniedBy | null;
  encounters: number;
  charge: Cents;
  paid: Cents;
};

/** The tracking files of one type. */
export type TrackedTotal = {
  type: string;
  files: number;
  records: number;
  accepted: number;
  rejected: number;
};

export type CycleTotals = { outcomes: OutcomeTotal[]; charge: Cents; paid: Cents; tracked: TrackedTotal[] };

/** The rows of `ledger_event` that are a cycle's results: its files', and those made since the cycle before. */
export function eventsOf(cycleId: string): Prisma.Sql {
  return Prisma.sql`(
    SELECT * FROM ledger_event WHERE submission_id = ANY(ARRAY(SELECT id FROM submission WHERE cycle_id = ${cycleId}))
    UNION ALL
    SELECT ledger_event.* FROM interim_event JOIN ledger_event ON id = event_id WHERE cycle_id = ${cycleId}
  ) AS event`;
}

/** Of a finished cycle, whose events never change. */
export async function totalsOf({ id, totals: kept }: Pick<Cycle, "id" | "totals">): Promise<CycleTotals> {
  // Those that were added up before there were tracking files have none.
  if (kept) return { ...(kept as CycleTotals), tracked: (kept as Partial<CycleTotals>).tracked ?? [] };
  const outcomes = await db().$queryRaw<OutcomeTotal[]>`
    SELECT cause, event.status::text, denied_by::text AS "deniedBy", count(DISTINCT encounter_id)::int AS encounters,
      coalesce(sum((line ->> 'charge')::numeric), 0)::float8 AS charge,
      coalesce(sum((line ->> 'paid')::numeric), 0)::float8 AS paid
    FROM ${eventsOf(id)} LEFT JOIN jsonb_array_elements(lines) AS line ON true
    GROUP BY cause, event.status, denied_by
    ORDER BY array_position(ARRAY['processed', 'superseded'], cause), cause, event.status, denied_by`;
  const tracked = await db().$queryRaw<TrackedTotal[]>`
    SELECT type, count(*)::int AS files, sum(records)::int AS records, sum(accepted)::int AS accepted,
      sum(rejected)::int AS rejected
    FROM submission WHERE cycle_id = ${id} AND tracked IS NOT NULL AND type IS NOT NULL GROUP BY type ORDER BY type`;
  const totals = {
    outcomes,
    tracked,
    charge: sum(outcomes, ({ charge }) => charge),
    paid: sum(outcomes, ({ paid }) => paid),
  };
  await db().cycle.update({ where: { id }, data: { totals } });
  return totals;
}
