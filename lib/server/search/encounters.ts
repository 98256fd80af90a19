import type { Program } from "@/lib/core/program";
import type { Actor } from "../auth/actor";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import { parseCrn, toEncounterRows, type EncounterRow } from "../ledger/encounters";
import { openShelf } from "../look-up/search";
import { membersNamed, providersNamed, spellings } from "./names";
import { withPlanClaimIds } from "./plan-claims";
import type { ReadablePlan } from "./plans";
import { newestOfProviders } from "./provider-claims";

export const ENCOUNTER_KEYS = ["crn", "claim", "member", "provider"] as const;
export type EncounterKey = (typeof ENCOUNTER_KEYS)[number];

export interface Hunt {
  actor: Actor;
  plans: readonly ReadablePlan[];
  text: string;
  /** Only what has a lower ID, and so came earlier. */
  before: bigint;
  count: number;
}

export interface Hit<Row> {
  id: bigint;
  row: Row;
}

/** A CRN may be followed by the two digits of a line. */
function crnIn({ crnDigits }: Program, text: string): bigint | null {
  const digits = text.replace(/[\s-]/g, "");
  return parseCrn(/^\d+$/.test(digits) && digits.length === crnDigits + 2 ? digits.slice(0, -2) : digits);
}

/** Selects the IDs of one program's encounters that bear the key, by that key's index alone. */
async function candidates(
  key: EncounterKey,
  program: Program,
  { actor, plans, text, before, count }: Hunt,
): Promise<{ ids: Prisma.Sql; tooMany?: boolean }> {
  const select = Prisma.sql`SELECT id FROM encounter`;
  if (key === "crn")
    return {
      ids: Prisma.sql`${select} WHERE program = ${program.id} AND crn = ${crnIn(program, text)}::bigint`,
    };
  if (key === "claim") {
    const numbers = spellings(text);
    return {
      ids: Prisma.sql`${select} WHERE claim_id = ANY(${numbers}::text[]) UNION ${withPlanClaimIds(numbers)}`,
    };
  }

  const shelf = await openShelf(actor, { program: program.id });
  const { keys, tooMany } = await (key === "member"
    ? membersNamed(actor, shelf, text)
    : providersNamed(shelf, text));
  const all = [...new Set([...spellings(text), ...keys])];
  if (key === "provider")
    return {
      tooMany,
      ids: newestOfProviders(
        all,
        plans.map(({ id }) => id),
        before,
        count,
      ),
    };
  return {
    tooMany,
    ids: Prisma.sql`SELECT id FROM unnest(${all}::text[]) AS member, LATERAL (${select} WHERE member_id = member OFFSET 0) AS own`,
  };
}

/** Newest first. */
export async function findEncounters(
  key: EncounterKey,
  hunt: Hunt,
): Promise<{ hits: Hit<EncounterRow>[]; tooMany: boolean }> {
  const found: bigint[] = [];
  let tooMany = false;
  for (const program of new Set(hunt.plans.map((plan) => plan.program))) {
    const plans = hunt.plans.filter((plan) => plan.program === program);
    const named = await candidates(key, program, { ...hunt, plans });
    tooMany ||= named.tooMany ?? false;
    // The OFFSETs keep the planner from walking the whole ledger backward in the hope of an early match.
    const rows = await db().$queryRaw<{ id: bigint }[]>`
      SELECT id FROM (
        SELECT id FROM (${named.ids} OFFSET 0) AS named WHERE id < ${hunt.before} ORDER BY id DESC OFFSET 0
      ) AS ordered
      WHERE (
        SELECT partner_id = ANY(${plans.map(({ id }) => id)}::text[])
          AND (SELECT disposition IS NULL FROM submission WHERE submission.id = submission_id)
        FROM encounter WHERE encounter.id = ordered.id)
      ORDER BY id DESC LIMIT ${hunt.count}`;
    found.push(...rows.map(({ id }) => id));
  }
  if (found.length === 0) return { hits: [], tooMany };
  const ids = found.sort((a, b) => Number(b - a)).slice(0, hunt.count);
  const stored = await db().encounter.findMany({ where: { id: { in: ids } }, orderBy: { id: "desc" } });
  return {
    hits: (await toEncounterRows(stored)).map((row, place) => ({ id: stored[place]!.id, row })),
    tooMany,
  };
}
