import type { CheckResult } from "@/lib/core/check";
import type { Program } from "@/lib/core/program";
import { takesClaims } from "@/lib/core/record-kinds";
import { clockIn } from "@/lib/core/values/day";
import { needsSignature, openCertification } from "../certification/intake";
import { needsCycle } from "../cycles/demo-waits";
import { db, transaction, type Tx } from "../db/client";
import { Prisma, type Submission } from "../db/generated/client";
import { deliverResponses, storeResponses, type StoredResponse } from "../mailbox/deliver";
import { recordTestFile } from "../onboarding/test-files";
import { reserveControlNumbers, reserveCrns } from "../partners/counters";
import { currentProgram } from "../partners/programs";
import { asDecrypted } from "../pgp/content";
import { listRejections } from "../resend/rejections";
import { storable } from "../text";
import { discardTracked } from "../tracking/staged";
import { lockWithRivals, settleFileOfRecord } from "../tracking/supersede";
import { admitStaged } from "./admit";
import { MOVING } from "./failures";
import { readingKey } from "./keys";
import { notesOf, readFile } from "./read-file";
import { asLatestReading, beginReading } from "./reading";
import { saveReportFindings } from "./save-findings";
import { enqueueCycle } from "./schedule";
import { removeSpools } from "./spool";
import { indexStaged } from "./staging";
import { countsOf } from "./submissions";

/** Takes a file from Uploaded to Validated, or to Final if it is rejected. */
export async function validate(id: string): Promise<void> {
  const reading = await beginReading(id);
  if (reading) await reachVerdict(asDecrypted(reading));

  const file = await db().submission.findUniqueOrThrow({ where: { id } });
  await removeSpools(file);
  if (file.verdict === "rejected" && !file.startedAt) await discardTracked(file);
  if (file.stage !== "uploaded") return;

  if (!file.dryRun) await admitStaged(id);
  const program = await currentProgram(file.program);
  await transaction((tx) => markValidated(tx, program, file));
}

/** A cycle can take a file that is still being read, so what it waits for is settled under its lock. */
async function markValidated(tx: Tx, program: Program, read: Submission): Promise<void> {
  const { id } = read;
  await lockWithRivals(tx, read);
  const file = await tx.submission.findUniqueOrThrow({ where: { id }, include: { partner: true } });
  if (file.stage !== "uploaded") return;

  const waits = await needsCycle(tx, file);
  const unapproved = waits && !file.partner.approvedForProduction;
  const heldFor = unapproved ? "operator" : (await needsSignature(tx, file)) ? "signature" : null;
  const inCycle = waits && !heldFor && file.cycleId !== null;
  const validated = await tx.submission.update({
    where: { id },
    data: {
      ...MOVING,
      stage: "validated",
      validatedAt: new Date(),
      waitingFor: heldFor ?? (waits && !inCycle ? "cycle" : null),
      ...(inCycle ? {} : { cycleId: null, basis: Prisma.DbNull }),
    },
  });
  if (file.forRecord) await settleFileOfRecord(tx, program, validated);
  if (file.cycleId) await enqueueCycle(tx, { id: file.cycleId, program: file.program });
}

async function reachVerdict(file: Submission): Promise<void> {
  const program = await currentProgram(file.program);
  const { claims, others, tracked, rejections, controlNumbers, contains, refused, ...result } =
    await readFile(file, program);
  const { report } = result;
  const counts = countsOf(report.counts);
  if (claims.count + others.count + (tracked ?? 0) !== counts.records - counts.rejected) {
    throw new Error("The staged records do not agree with the report's counts");
  }

  const firstCrn = await crnsFor(file, program, claims.count);
  const crnOf = (record: number): bigint | null => {
    const place = claims.placeOf(record);
    return place === null || firstCrn === null ? null : firstCrn + BigInt(place);
  };
  const responses = file.dryRun || refused ? [] : await acknowledge(file, program, result, crnOf);

  const now = new Date();
  const mode = report.mode ?? file.mode;
  const verdict = {
    ...counts,
    type: report.type,
    version: report.version && storable(report.version),
    mode,
    submitterName: report.senderName && storable(report.senderName),
    submitterId: report.senderId && storable(report.senderId),
    verdict: report.verdict,
    skipped: report.skipped,
    tracked,
    forRecord:
      mode === "production" && report.verdict !== "rejected" && !!result.fileType?.tracking?.fileOfRecord,
    sourceRows: result.index.rows,
    interchanges: result.interchanges.map(storable),
  };
  const ending =
    report.verdict === "rejected"
      ? {
          ...MOVING,
          stage: "final" as const,
          validatedAt: now,
          finalAt: now,
          finalCounts: counts,
          liveSha256: null,
        }
      : {};
  await asLatestReading(file, { ...verdict, ...ending }, async (tx) => {
    await saveReportFindings(tx, file.id, report, crnOf);
    await deliverResponses(tx, { ...file, mode }, responses);
    await controlNumbers.save(tx, file.id);
    await openCertification(tx, program, { ...file, mode }, result, contains);
    if (!file.dryRun) await indexStaged(tx, file);
    if (tracked === null && takesClaims(program))
      await listRejections(tx, program, { ...file, mode }, report, rejections);
    if (report.verdict === "rejected") await recordTestFile(tx, program, file.id);
  });
}

/** A reading that failed late has reserved these already, and taking more would leave a gap. */
async function crnsFor(file: Submission, program: Program, encounters: number): Promise<bigint | null> {
  if (file.firstCrn !== null && file.encounters === encounters) return file.firstCrn;
  return asLatestReading(file, { encounters }, async (tx) => {
    if (file.dryRun) return null;
    const firstCrn = await reserveCrns(tx, program, encounters);
    await tx.submission.update({ where: { id: file.id }, data: { firstCrn } });
    return firstCrn;
  });
}

/** A file in no known format has no acknowledgment: its findings are the answer. */
async function acknowledge(
  file: Submission,
  program: Program,
  { report, fileType }: CheckResult,
  crnOf: (record: number) => bigint | null,
): Promise<StoredResponse[]> {
  if (!fileType) return [];
  const responses = await fileType.acknowledge({
    fileName: file.name,
    clock: clockIn(program.timeZone, new Date()),
    controlNumber: await reserveControlNumbers(program),
    verdict: report.verdict,
    notes: () => notesOf(file),
    crnOf: (record) => String(crnOf(record) ?? ""),
  });
  return storeResponses(readingKey(file, "responses"), responses);
}
