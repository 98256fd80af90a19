import type { Encounter } from "@/lib/core/encounter/encounter";
import { citesFill } from "@/lib/core/encounter/original";
import { dayOfFill } from "@/lib/core/encounter/prescription";
import type { Program } from "@/lib/core/program";
import type { Tx } from "../db/client";
import { storable } from "../text";
import type { Entry } from "./entries";
import { citationOf, joinOriginals } from "./originals";
import type { Rules, Subject } from "./rules";

/** An encounter that another is tied to by a number. */
export interface Relative {
  id: string;
  memberId: string;
  status: Entry["status"];
  /** Its own number, and the one that it cites. */
  number: string;
  cites: string | null;
  partnerId: string;
}

/** A number, in one plan's ledger. */
interface Named {
  partnerId: string;
  number: string;
}

/** The originals of these entries of one book, and whatever else the program's edits find by number. */
export async function findRelatives(
  tx: Tx,
  { program }: Rules,
  subjects: readonly Subject[],
): Promise<Relative[]> {
  const mode = subjects[0]?.entry.mode ?? "production";
  const claims = subjects.map(({ entry: { id, partnerId, encounter }, revised = encounter }) => ({
    id,
    partnerId,
    encounter: revised,
  }));
  const cited = claims.flatMap(({ partnerId, encounter }) => named(partnerId, citationOf(encounter)));
  const found = [...(await bearing(tx, program, mode, cited)), ...(await fillsCitedBy(tx, mode, claims))];

  if (program.pendsAreOnFile) {
    const known = new Set(found.map(({ id }) => id));
    for (let latest = [...found]; latest.length > 0; found.push(...latest)) {
      const waiting = latest.filter(({ status }) => status === "pended" || status === "received");
      const next = [
        ...(await bearing(
          tx,
          program,
          mode,
          waiting.flatMap(({ partnerId, cites }) => named(partnerId, cites)),
        )),
        ...(await pendsCiting(tx, program, mode, latest)),
      ];
      latest = next.filter(({ id }) => !known.has(id) && known.add(id));
    }
  }
  if (!program.uniqueClaimIds) return found;
  const numbers = claims.flatMap(({ partnerId, encounter }) => named(partnerId, storable(encounter.claimId)));
  const own = new Set(claims.map(({ id }) => String(id)));
  return found.concat((await firstToBear(tx, mode, numbers)).filter(({ id }) => !own.has(id)));
}

function named(partnerId: string, number: string | null): Named[] {
  return number ? [{ partnerId, number }] : [];
}

async function bearing(
  tx: Tx,
  program: Program,
  mode: Entry["mode"],
  wanted: readonly Named[],
): Promise<Relative[]> {
  if (wanted.length === 0) return [];
  const citing = wanted.map(({ partnerId, number }) => ({
    program: program.id,
    mode,
    partner_id: partnerId,
    cites: number,
  }));
  return tx.$queryRaw<Relative[]>`
    SELECT DISTINCT original.id::text, original.member_id AS "memberId", original.status::text,
      citing.cites AS number, original.cites, original.partner_id AS "partnerId"
    FROM json_to_recordset(${JSON.stringify(citing)}::text::json)
      AS citing (program text, mode mode, partner_id text, cites text) ${joinOriginals(program)}`;
}

/** A fill has no column of its own, so this is all that its member had from a pharmacy that day. */
async function fillsCitedBy(
  tx: Tx,
  mode: Entry["mode"],
  claims: readonly { partnerId: string; encounter: Encounter }[],
): Promise<Relative[]> {
  const wanted = claims
    .filter(({ encounter }) => citesFill(encounter))
    .map(({ partnerId, encounter: { member, originalClaim } }) => ({
      partnerId,
      memberId: storable(member.id),
      filled: dayOfFill(originalClaim),
    }));
  if (wanted.length === 0) return [];
  return tx.$queryRaw<Relative[]>`
    SELECT id::text, "memberId", status::text, coalesce(crn::text, '') AS number, cites, "partnerId"
    FROM (
      SELECT DISTINCT * FROM json_to_recordset(${JSON.stringify(wanted)}::text::json)
        AS ("partnerId" text, "memberId" text, filled text)
    ) AS wanted, LATERAL (
      SELECT id, crn, partner_id, mode, form, status, cites, voids FROM encounter
      WHERE member_id = wanted."memberId" AND service_to = wanted.filled OFFSET 0
    ) AS fill
    WHERE partner_id = wanted."partnerId" AND mode = ${mode}::mode AND form = 'pharmacy' AND NOT voids`;
}

/** The first of each file to bear a claim number, and any that is approved: a faulty file can repeat one throughout. */
function firstToBear(tx: Tx, mode: Entry["mode"], wanted: readonly Named[]): Promise<Relative[]> {
  return tx.$queryRaw<Relative[]>`
    SELECT id::text, member_id AS "memberId", status::text, number, cites, "partnerId"
    FROM (
      SELECT DISTINCT * FROM json_to_recordset(${JSON.stringify(wanted)}::text::json) AS ("partnerId" text, number text)
    ) AS wanted, LATERAL (
      SELECT DISTINCT ON (submission_id, status = 'approved') id, member_id, status, cites
      FROM (SELECT * FROM encounter WHERE claim_id = wanted.number OFFSET 0) AS bearer
      WHERE partner_id = wanted."partnerId" AND mode = ${mode}::mode
      ORDER BY submission_id, status = 'approved', id
    ) AS first`;
}

function pendsCiting(
  tx: Tx,
  program: Program,
  mode: Entry["mode"],
  cited: readonly Named[],
): Promise<Relative[]> {
  return tx.$queryRaw<Relative[]>`
    SELECT id::text, member_id AS "memberId", status::text, cites, partner_id AS "partnerId",
      CASE WHEN ${program.originalsBy === "claimId"} THEN claim_id ELSE crn::text END AS number
    FROM encounter
    WHERE partner_id = ANY(${[...new Set(cited.map(({ partnerId }) => partnerId))]}::text[]) AND outcome = 'pended'
      AND status = 'pended' AND mode = ${mode}::mode AND cites = ANY(${cited.map(({ number }) => number)}::text[])`;
}
