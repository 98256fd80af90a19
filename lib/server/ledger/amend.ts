import type { Finding } from "@/lib/core/edits/finding";
import type { Amendment } from "@/lib/core/encounter/amendment";
import type { Encounter } from "@/lib/core/encounter/encounter";
import type { Program } from "@/lib/core/program";
import type { Actor } from "../auth/actor";
import { db, type Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import { Refusal } from "../refusal";
import { propose, stale, type Proposal } from "./amendments";
import { joinVersion, readEntries, withIds, type Entry } from "./entries";
import type { EventCause, NewEvent } from "./events";
import { readLastEvents } from "./last-events";
import { rehearsal, withPosting } from "./open-posting";
import type { Posting, Revision } from "./posting";
import { rulesFor, type Subject } from "./rules";
import { writePosting } from "./write-posting";

export interface AmendRequest {
  /** The encounter's, each at most once. */
  id: bigint;
  /** The one that the person saw. */
  version: number;
  amendment: Amendment;
}

export type Amended = { event: NewEvent; proposal: Proposal } | Refusal;

export interface Author {
  actor: Actor;
  comment: string;
  /** The bulk change that this is part of. */
  bulkId?: string;
}

/**
 * Amends up to a batch of encounters of one mode in one transaction, in the order given, and runs every edit on
 * each. There is one result for each request: one that is refused leaves the others to go on. `alongside` runs in
 * that transaction, and writes the audit trail.
 */
export async function amend(
  author: Author,
  program: Program,
  requests: readonly AmendRequest[],
  alongside: (tx: Tx, results: Amended[]) => Promise<void>,
): Promise<Amended[]> {
  const { plans, subjects } = await prepare(author.actor, program, requests);
  return withPosting(await rulesFor({ program }, subjects), subjects, async (tx, posting) => {
    const results = plans.map((plan) => carryOut(posting, plan));
    await writeCorrections(tx, author, results, await writePosting(tx, posting));
    await alongside(tx, results);
    return results;
  });
}

/** What `amend` would come to now. Nothing is written. */
export async function previewAmendments(
  actor: Actor,
  program: Program,
  requests: readonly AmendRequest[],
): Promise<Amended[]> {
  const { plans, subjects } = await prepare(actor, program, requests);
  const posting = await rehearsal(await rulesFor({ program }, subjects), subjects);
  return plans.map((plan) => carryOut(posting, plan));
}

/** `ended` is what an entry to be undone has voided or replaced, and then whatever that may give back in turn. */
type Plan = { entry: Entry; proposal: Proposal; ended: Entry[] } | Refusal;

async function prepare(
  actor: Actor,
  program: Program,
  requests: readonly AmendRequest[],
): Promise<{ plans: Plan[]; subjects: Subject[] }> {
  const entries = new Map(
    (await readEntries(db(), withIds(requests.map(({ id }) => id)))).map((each) => [each.id, each]),
  );
  const needLast = requests.filter(({ amendment: { kind } }) => kind === "override" || kind === "undo");
  const lastEvents = needLast.length > 0 ? await readLastEvents(db(), needLast) : undefined;
  const undone = requests.flatMap(
    ({ id, amendment }) => (amendment.kind === "undo" && entries.get(id)) || [],
  );
  const earlier = await readEarlierVersions(undone);
  const originals = await readEnded(program, undone, entries);

  const now = new Date();
  const plans = requests.map(({ id, version, amendment }): Plan => {
    const entry = entries.get(id);
    if (entry?.version !== version) return stale();
    const occasion = { actor, program, now, entry, last: lastEvents?.get(id), earlier: earlier.get(id) };
    const proposal = propose(amendment, occasion);
    if (proposal instanceof Refusal) return proposal;
    return { entry, proposal, ended: amendment.kind === "undo" ? endedBy(program, entry, originals) : [] };
  });
  const subjects = plans.flatMap((plan): Subject[] => {
    if (plan instanceof Refusal) return [];
    const { entry, proposal, ended } = plan;
    return [{ entry, revised: proposal.revision.encounter }, ...ended.map((each) => ({ entry: each }))];
  });
  return { plans, subjects };
}

function carryOut(posting: Posting, plan: Plan): Amended {
  if (plan instanceof Refusal) return plan;
  const { entry, proposal, ended } = plan;
  // An earlier amendment of this batch can have ended it, too.
  if (!posting.holds(entry) || posting.hasChanged(entry) || !ended.every((each) => posting.holds(each)))
    return stale();

  const { cause, revision } = proposal;
  if (cause === "voided") {
    return { proposal, event: posting.change(entry, cause, { status: "voided", deniedBy: null, revision }) };
  }
  return { proposal, event: postAgain(posting, entry, ended, cause, revision) };
}

/** A void or replacement that no longer stands gives its original back. */
function postAgain(
  posting: Posting,
  entry: Entry,
  [original, ...earlier]: readonly Entry[],
  cause: EventCause,
  revision?: Revision,
): NewEvent {
  const result = posting.judge(entry, revision);
  const restores = original && result.supersedes?.original.crn !== String(original.crn);
  if (restores) entry.supersedes = null;
  const event = posting.post(entry, cause, result, revision);
  if (restores) postAgain(posting, original, earlier, "restored");
  return event;
}

function endedBy(
  { pendsAreOnFile }: Program,
  entry: Entry,
  originals: ReadonlyMap<bigint | null, Entry>,
): Entry[] {
  const ended = new Set<Entry>();
  for (let next = originals.get(entry.supersedes); next && !ended.has(next);) {
    ended.add(next);
    next = pendsAreOnFile && originals.get(next.supersedes);
  }
  return [...ended];
}

/** Their overrides are those that their findings show, since a correction drops what the state had set aside. */
async function readEarlierVersions(entries: readonly Entry[]): Promise<Map<bigint, Revision>> {
  if (entries.length === 0) return new Map();
  const rows = await db().$queryRaw<{ id: bigint; json: string; findings: string | null }[]>`
    SELECT id, json, (
      SELECT findings FROM (SELECT id, version, findings FROM ledger_event WHERE encounter_id = wanted.id OFFSET 0) AS events
      WHERE events.version = wanted.version - 1 ORDER BY events.id DESC LIMIT 1) AS findings
    FROM unnest(${entries.map(({ id }) => String(id))}::bigint[], ${entries.map(({ version }) => version)}::int[])
      AS wanted (id, version), ${joinVersion(Prisma.sql`wanted.id`, Prisma.sql`wanted.version - 1`)}`;
  return new Map(
    rows.map(({ id, json, findings }) => {
      const setAside = (JSON.parse(findings ?? "[]") as Finding[]).filter(({ overridden }) => overridden);
      return [id, { encounter: JSON.parse(json) as Encounter, overrides: setAside.map(({ code }) => code) }];
    }),
  );
}

/** By CRN. One that is among `known` is that same entry. */
async function readEnded(
  program: Program,
  entries: readonly Entry[],
  known: ReadonlyMap<bigint, Entry>,
): Promise<Map<bigint | null, Entry>> {
  const found = new Map<bigint | null, Entry>();
  for (let latest = entries; ;) {
    const crns = latest.flatMap(({ supersedes }) => (!found.has(supersedes) && supersedes?.toString()) || []);
    if (crns.length === 0) return found;
    const ended = await readEntries(
      db(),
      Prisma.sql`program = ${program.id} AND crn = ANY(${crns}::bigint[])`,
    );
    for (const entry of ended) found.set(entry.crn, known.get(entry.id) ?? entry);
    latest = program.pendsAreOnFile ? ended : [];
  }
}

async function writeCorrections(
  tx: Tx,
  { actor, comment, bulkId }: Author,
  results: readonly Amended[],
  eventIds: ReadonlyMap<NewEvent, bigint>,
): Promise<void> {
  const rows = results.flatMap((result) => {
    if (result instanceof Refusal) return [];
    const { changes, codes = [], reason } = result.proposal;
    const { partnerId: partner, mode } = result.event.after;
    const event = String(eventIds.get(result.event));
    return { event, changes: JSON.stringify(changes), codes, reason, partner, mode };
  });
  if (rows.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO correction (user_id, comment, bulk_id, event_id, changes, codes, reason, partner_id, mode, at)
    SELECT ${actor.id}, ${comment}, ${bulkId ?? null}::text, *, (SELECT at FROM ledger_event WHERE id = event)
    FROM json_to_recordset(${JSON.stringify(rows)}::text::json)
      AS (event bigint, changes text, codes text[], reason text, partner text, mode mode)`;
}
