import type { Program } from "@/lib/core/program";
import { recordsDropped } from "@/lib/core/tracking/file-of-record";
import type { Tx } from "../db/client";
import type { Submission } from "../db/generated/client";
import { enqueueClearing } from "../dispositions/clear-file";
import { ending, OUT_OF_CYCLE } from "../dispositions/ending";
import { savePortalFindings } from "../intake/save-findings";
import { enqueueCycle } from "../intake/schedule";
import { cutOffFor } from "./cut-off";
import { SETTLED } from "./staged";

type Arrival = Pick<Submission, "partnerId" | "type" | "uploadedAt" | "cycleId">;

/** Whether a later file came in time to take an earlier one's place: by its cut-off, and before a cycle took it. */
async function inTime(tx: Tx, program: Program, earlier: Submission, later: Arrival): Promise<boolean> {
  if (earlier.cycleId !== null && earlier.cycleId !== later.cycleId) return false;
  const cutOff = await cutOffFor(tx, program, earlier.uploadedAt);
  return cutOff === null || later.uploadedAt <= cutOff;
}

/** The waiting files, held ones too, whose place a file takes. The latest comes first. */
export async function displacedBy(
  tx: Tx,
  program: Program,
  file: Arrival & { serial?: number },
): Promise<Submission[]> {
  const { partnerId, type, serial } = file;
  const waiting = await tx.submission.findMany({
    where: {
      partnerId,
      type,
      serial: { lt: serial },
      forRecord: true,
      dryRun: false,
      stage: "validated",
      startedAt: null,
    },
    orderBy: { serial: "desc" },
  });
  const displaced: Submission[] = [];
  for (const earlier of waiting) if (await inTime(tx, program, earlier, file)) displaced.push(earlier);
  return displaced;
}

/** Locks a file and those that it could supersede, in the order in which a cycle's start locks them. */
export async function lockWithRivals(tx: Tx, { id, partnerId }: Submission): Promise<void> {
  await tx.$executeRaw`
    SELECT FROM submission WHERE id = ${id} OR partner_id = ${partnerId} AND for_record AND stage = 'validated'
    ORDER BY id FOR NO KEY UPDATE`;
}

/** Settles which of a partner's files is of record, as one of them is validated. Lock with `lockWithRivals`. */
export async function settleFileOfRecord(tx: Tx, program: Program, file: Submission): Promise<void> {
  const displaced = await displacedBy(tx, program, file);
  if (displaced[0]) await compare(tx, program, file, displaced[0]);
  if (file.dryRun) return;
  for (const earlier of displaced) await supersede(tx, earlier, file);

  // A file whose validation failed at first can have been overtaken.
  const { partnerId, type, serial } = file;
  const later = await tx.submission.findFirst({
    where: {
      partnerId,
      type,
      serial: { gt: serial },
      forRecord: true,
      dryRun: false,
      stage: { not: "uploaded" },
      OR: [{ disposition: null }, { disposition: "superseded" }],
    },
    orderBy: { serial: "asc" },
  });
  if (later && (await inTime(tx, program, file, later))) await supersede(tx, file, later);
}

async function supersede(tx: Tx, file: Submission, by: Submission): Promise<void> {
  await tx.submission.update({
    where: { id: file.id },
    data: { ...ending(file, "superseded"), ...OUT_OF_CYCLE, supersededById: by.id, reason: null },
  });
  await enqueueClearing(tx, file);
  if (file.cycleId) await enqueueCycle(tx, { id: file.cycleId, program: file.program });
}

/** Lists the earlier file's accepted records that the later lacks. A sort needs no plan that could go wrong. */
async function compare(tx: Tx, program: Program, { id }: Submission, earlier: Submission): Promise<void> {
  const dropped = await tx.$executeRaw`
    INSERT INTO dropped_record (submission_id, record, line, member_id, summary)
    SELECT ${id}, record, line, member_id, summary FROM (
      SELECT rank, record, line, member_id, summary, bool_or(submission_id = ${id}) OVER (PARTITION BY identity) AS kept
      FROM tracked_record WHERE submission_id IN (${id}, ${earlier.id})
    ) AS both_files
    WHERE NOT kept AND rank <> ${SETTLED}::int`;
  await tx.submission.update({ where: { id }, data: { supersedesId: earlier.id, dropped } });
  if (dropped > 0)
    await savePortalFindings(tx, id, program, [
      { finding: recordsDropped(dropped, earlier.name), crn: null },
    ]);
}
