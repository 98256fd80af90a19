import { catalogue } from "@/lib/core/catalogue";
import type { Program } from "@/lib/core/program";
import type { Tx } from "../db/client";
import type { NewEvent } from "../ledger/events";
import { pends } from "../pends/store";

/** The state upheld the claim as it saw it, so its word holds for any later version that is the same claim. */
export async function keepUpheld(tx: Tx, program: Program, events: readonly NewEvent[]): Promise<void> {
  const revised = events.flatMap(({ before, after, findings }) =>
    after.version !== before.version &&
    findings.some((finding) => pends(finding) && catalogue(program).get(finding.code)?.settledByState)
      ? after
      : [],
  );
  if (revised.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO upheld_pend (encounter_id, version, at, by, comment)
    SELECT given.id, given.version, upheld.*
    FROM unnest(${revised.map(({ id }) => String(id))}::bigint[], ${revised.map(({ version }) => version)}::int[])
        AS given (id, version),
      LATERAL (
        SELECT at, by, comment FROM upheld_pend AS earlier
        WHERE encounter_id = given.id
          AND (SELECT json FROM encounter_version WHERE encounter_id = given.id AND version = earlier.version)
            = (SELECT json FROM encounter_version WHERE encounter_id = given.id AND version = given.version)
        ORDER BY earlier.version DESC LIMIT 1
      ) AS upheld`;
}
