import { historySpan } from "@/lib/core/encounter/history";
import { db, transaction, type Tx } from "../db/client";
import { readEntries, splitLinesOf, withIds, type Book, type Entry } from "./entries";
import { lockMembers } from "./locks";
import { citationOf, joinOriginals } from "./originals";
import { Past, readCounted } from "./past";
import { Posting } from "./posting";
import type { Rules, Subject } from "./rules";

/** A correction moved a cited original to a member whose lock was not taken. */
class OriginalMoved extends Error {}

/**
 * Does work on entries of one book in a transaction that holds the locks of their members, and of their originals'.
 * The work ends with `writePosting`.
 */
export async function withPosting<Result>(
  rules: Rules,
  subjects: readonly Subject[],
  work: (tx: Tx, posting: Posting) => Promise<Result>,
): Promise<Result> {
  for (;;) {
    try {
      return await transaction(async (tx) => work(tx, await openLocked(tx, rules, subjects)));
    } catch (error) {
      if (!(error instanceof OriginalMoved)) throw error;
    }
  }
}

/** A posting that is never written, so it takes no locks and keeps nobody waiting. */
export async function rehearsal(rules: Rules, subjects: readonly Subject[]): Promise<Posting> {
  const originals = await readOriginals(db(), await findOriginals(db(), rules, subjects));
  return new Posting(rules, await readPast(db(), rules, subjects, originals));
}

async function openLocked(tx: Tx, rules: Rules, subjects: readonly Subject[]): Promise<Posting> {
  const members = new Set((await findOriginals(tx, rules, subjects)).map(({ memberId }) => memberId));
  for (const { entry, revised } of subjects) {
    members.add(entry.encounter.member.id);
    if (revised) members.add(revised.member.id);
  }
  await lockMembers(tx, bookOf(rules, subjects), members);

  const originals = await findOriginals(tx, rules, subjects);
  if (originals.some(({ memberId }) => !members.has(memberId))) throw new OriginalMoved();
  const changed = await changedMeanwhile(tx, subjects);
  const held = subjects.filter(({ entry }) => !changed.has(entry));
  return new Posting(rules, await readPast(tx, rules, held, await readOriginals(tx, originals)), changed);
}

function bookOf({ program }: Rules, [first]: readonly Subject[]): Book {
  return { program: program.id, mode: first?.entry.mode ?? "production" };
}

interface Original {
  id: string;
  memberId: string;
}

async function findOriginals(tx: Tx, { program }: Rules, subjects: readonly Subject[]): Promise<Original[]> {
  const citing = subjects.flatMap(({ entry, revised = entry.encounter }) => {
    const cites = citationOf(revised);
    return cites ? { program: program.id, mode: entry.mode, partner_id: entry.partnerId, cites } : [];
  });
  if (citing.length === 0) return [];
  return tx.$queryRaw<Original[]>`
    SELECT DISTINCT original.id::text, original.member_id AS "memberId"
    FROM json_to_recordset(${JSON.stringify(citing)}::text::json)
      AS citing (program text, mode mode, partner_id text, cites text) ${joinOriginals(program)}`;
}

async function readOriginals(tx: Tx, originals: readonly Original[]): Promise<Entry[]> {
  return originals.length > 0 ? readEntries(tx, withIds(originals.map(({ id }) => id))) : [];
}

/** Nothing but its own batch changes a `received` entry. A recheck can change a line and leave the rest. */
async function changedMeanwhile(tx: Tx, subjects: readonly Subject[]): Promise<Set<Entry>> {
  const entries = subjects.flatMap(({ entry }) => (entry.status === "received" ? [] : entry));
  if (entries.length === 0) return new Set();
  const rows = await tx.$queryRaw<(Pick<Entry, "id" | "version" | "status"> & { split: string | null })[]>`
    SELECT id, version, status::text, split_lines AS split FROM encounter
    WHERE ${withIds(entries.map(({ id }) => id))}`;
  const now = new Map(rows.map((row) => [row.id, row]));
  return new Set(
    entries.filter((entry) => {
      const row = now.get(entry.id);
      return (
        row?.version !== entry.version || row.status !== entry.status || row.split !== splitLinesOf(entry)
      );
    }),
  );
}

async function readPast(
  tx: Tx,
  rules: Rules,
  subjects: readonly Subject[],
  originals: Entry[],
): Promise<Past> {
  const spans = subjects.flatMap(({ entry, revised = entry.encounter }) => {
    const span = historySpan(revised, rules.reference);
    return span ? { memberId: revised.member.id, ...span } : [];
  });
  const past = new Past(rules.program);
  past.add(subjects.map(({ entry }) => entry));
  past.add(originals);
  if (spans.length > 0) past.add(await readCounted(tx, bookOf(rules, subjects), spans));
  return past;
}
