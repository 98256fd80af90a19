import type { Tx } from "../db/client";
import { withIds, type Entry } from "./entries";
import type { EventCause } from "./events";

export interface LastEvent {
  id: bigint;
  cause: EventCause;
  /** As JSON. These are the encounter's present findings. */
  findings: string;
  /** The edits that it set aside. */
  codes: string[];
}

/** By encounter ID. A `received` encounter has none. */
export async function readLastEvents(
  tx: Tx,
  entries: readonly Pick<Entry, "id">[],
): Promise<Map<bigint, LastEvent>> {
  const rows = await tx.$queryRaw<(LastEvent & { encounter: bigint })[]>`
    SELECT wanted.id AS encounter, last.id, cause, findings,
      coalesce((SELECT codes FROM correction WHERE event_id = last.id), '{}') AS codes
    FROM (SELECT id FROM encounter WHERE ${withIds(entries.map(({ id }) => id))}) AS wanted,
      LATERAL (
        SELECT * FROM (SELECT id, cause, findings FROM ledger_event WHERE encounter_id = wanted.id OFFSET 0) AS events
        ORDER BY id DESC LIMIT 1
      ) AS last`;
  return new Map(rows.map(({ encounter, ...event }) => [encounter, event]));
}
