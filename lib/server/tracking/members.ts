import type { Member } from "@/lib/core/encounter/reference";
import { identifiersOf } from "@/lib/core/plan";
import type { TrackedMember } from "@/lib/core/tracking/tracking";
import { BATCH } from "../batches";
import { queryByIndex } from "../db/by-index";
import { Prisma, type Submission } from "../db/generated/client";
import { allRecords, recordsOf } from "../reference/records";
import { currentEntries } from "./entries";
import type { TrackingRules } from "./rules";

interface Candidate {
  memberId: string;
  member?: Member;
  enrolled: boolean;
}

/** The members whom a file's sender has or had enrolled, or has an entry about, as the file left them. */
export async function* membersOf(file: Submission, rules: TrackingRules): AsyncIterable<TrackedMember> {
  const batch: Candidate[] = [];
  for await (const candidate of candidates(file, rules)) {
    if (batch.push(candidate) === BATCH) yield* await withEntries(file, batch.splice(0));
  }
  yield* await withEntries(file, batch);
}

export async function* membersWithEntries(
  file: Submission,
  { edition }: TrackingRules,
): AsyncIterable<TrackedMember> {
  for await (const ids of batchesWrittenOf(file)) {
    const members = await recordsOf(file.program, edition, "members", ids);
    yield* await withEntries(
      file,
      ids.map((memberId) => ({ memberId, member: members.get(memberId), enrolled: false })),
    );
  }
}

async function withEntries(file: Submission, batch: Candidate[]): Promise<TrackedMember[]> {
  const ids = batch.map(({ memberId }) => memberId);
  // The next file may be applied while this one's report is written.
  const all = await currentEntries(file, ids, file.startedAt ?? undefined);
  return batch.flatMap(({ memberId, member, enrolled }) => {
    const entries = (all.get(memberId) ?? []).filter(({ partner }) => partner === file.partnerId);
    return enrolled || entries.length > 0 ? { memberId, member, entries } : [];
  });
}

/** Merges the state's members with those whom the sender has ever written about. Both come in order of ID. */
async function* candidates(file: Submission, { plan, edition }: TrackingRules): AsyncIterable<Candidate> {
  const planIds = identifiersOf(plan, "plan-id");
  const written = membersWrittenOf(file)[Symbol.asyncIterator]();
  let next = await written.next();
  for await (const members of allRecords(file.program, edition, "members")) {
    for (const [memberId, member] of members) {
      for (; !next.done && next.value < memberId; next = await written.next())
        yield { memberId: next.value, enrolled: false };
      const writtenOf = !next.done && next.value === memberId;
      if (writtenOf) next = await written.next();
      const enrolled = member.enrollments.some(({ planId }) => planIds.includes(planId));
      if (enrolled || writtenOf) yield { memberId, member, enrolled };
    }
  }
  for (; !next.done; next = await written.next()) yield { memberId: next.value, enrolled: false };
}

async function* membersWrittenOf(file: Submission): AsyncIterable<string> {
  for await (const ids of batchesWrittenOf(file)) yield* ids;
}

async function* batchesWrittenOf({ partnerId, mode }: Submission): AsyncIterable<string[]> {
  for (let after = ""; ;) {
    const rows = await queryByIndex<{ id: string }>(Prisma.sql`
      SELECT member_id AS id FROM tracked_entry
      WHERE partner_id = ${partnerId} AND mode = ${mode}::mode AND member_id > ${after}
      ORDER BY member_id LIMIT ${BATCH}`);
    yield [...new Set(rows.map(({ id }) => id))];
    if (rows.length < BATCH) return;
    after = rows[BATCH - 1]!.id;
  }
}
