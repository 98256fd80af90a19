import { type Encounter, REPLACEMENT, VOID } from "@/lib/core/encounter/encounter";
import type { Program } from "@/lib/core/program";
import { Prisma } from "../db/generated/client";
import { storable } from "../text";
import type { Entry } from "./entries";

/** How a void or replacement finds its original: by the state's CRN or the plan's own number, as the program says. */

type Rule = Pick<Program, "originalsBy">;

export function citationOf({ frequency, originalClaim }: Encounter): string | null {
  return (frequency === VOID || frequency === REPLACEMENT) && originalClaim ? storable(originalClaim) : null;
}

/** The number by which this entry would be cited. */
export function numberOf({ originalsBy }: Rule, { crn, encounter }: Entry): string {
  return originalsBy === "claimId" ? storable(encounter.claimId) : String(crn ?? "");
}

/**
 * The plan's encounters that a row `citing (program, mode, partner_id, cites)` names, as a look-up for each row.
 * The OFFSET keeps the other conditions from tempting the planner to an index that reads the plan's whole ledger.
 */
export function joinOriginals({ originalsBy }: Rule): Prisma.Sql {
  const named =
    originalsBy === "claimId"
      ? Prisma.sql`claim_id = citing.cites`
      : Prisma.sql`program = citing.program
          AND crn = CASE WHEN citing.cites ~ '^[1-9][0-9]{0,17}$' THEN citing.cites::bigint END`;
  return Prisma.sql`JOIN LATERAL (
      SELECT id, mode, partner_id, member_id, status, voids, cites FROM encounter WHERE ${named} OFFSET 0
    ) AS original ON original.partner_id = citing.partner_id AND original.mode = citing.mode`;
}
