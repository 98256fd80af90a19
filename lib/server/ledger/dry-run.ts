import { db, transaction } from "../db/client";
import { Prisma, type Submission } from "../db/generated/client";
import { MOVING } from "../intake/failures";
import { discardStaged } from "../intake/staging";
import { countsOf } from "../intake/submissions";
import { currentBasis, ruleBookOf, type Basis } from "./basis";
import { codesOf, givesBack } from "./events";
import { claimBatch, recordProgress, remainingBatches, type Batch, type Judged } from "./lanes";
import { rehearsal } from "./open-posting";
import type { Posting } from "./posting";
import { codesOnHistory } from "./recheck-queue";
import { planWork } from "./work-plan";
import { moveCounts } from "./write-posting";

/** Takes a validated dry run to Final. It is judged as a real file would be, and only its findings and counts are kept. */
export async function rehearseFile(id: string): Promise<void> {
  const file = await planned(id);
  if (file.stage !== "validated") return;

  for await (const batch of remainingBatches(
    file,
    undefined,
    Prisma.sql`(${stagedClaims(file)}) AS encounter`,
  )) {
    const posting = await rehearsal(batch.rules, batch.subjects);
    const judged = judgeBatch(posting, batch);
    await transaction(async (tx) => {
      if (!(await claimBatch(tx, file, batch))) return;
      const own = posting.events.filter(({ after }) => after.submissionId === id);
      await moveCounts(tx, own);
      await recordProgress(tx, file, batch, judged);
    });
  }

  await discardStaged(file);
  const now = new Date();
  const finalCounts = countsOf(await db().submission.findUniqueOrThrow({ where: { id } }));
  await db().submission.updateMany({
    where: { id, stage: "validated" },
    data: { ...MOVING, stage: "final", processedAt: now, finalAt: now, finalCounts },
  });
}

/** A batch holds all of its members' claims, so nothing of it need be remembered for the next. */
function judgeBatch(posting: Posting, { subjects, rules }: Batch): Judged[] {
  const judge = ({ entry }: Pick<Judged, "entry">): Judged => {
    const result = posting.judge(entry);
    posting.post(entry, "processed", result);
    return { entry, result };
  };
  const judged = subjects.map(judge);

  // As at the end of a real file.
  const givingBack = posting.events.filter((event) => givesBack(rules.program, event));
  const freed = new Set(givingBack.map(({ before }) => before.encounter.member.id));
  const onHistory = codesOnHistory(rules.program);
  const mayClear = ({ entry, result }: Judged): boolean =>
    entry.status === "pended" &&
    freed.has(entry.encounter.member.id) &&
    codesOf(result.findings).some((code) => onHistory.includes(code));
  return judged.map((each) => (mayClear(each) ? judge(each) : each));
}

/** The file's staged records, as the rows of `encounter` that they would have become. */
function stagedClaims({ id, program, mode, partnerId, uploadedAt }: Submission): Prisma.Sql {
  return Prisma.sql`
    SELECT encounter_id AS id, NULL::bigint AS crn, ${program}::text AS program, ${mode}::mode AS mode,
      ${partnerId}::text AS partner_id, submission_id, record, ${uploadedAt}::timestamptz AS received_at,
      1 AS version, 'received' AS status, NULL AS denied_by, NULL AS split_lines, NULL AS overrides, outcome,
      NULL AS supersedes, member_id, claim_id, cites, voids
    FROM staged_record WHERE submission_id = ${id}`;
}

async function planned(id: string): Promise<Submission> {
  const { program: programId } = await db().submission.findUniqueOrThrow({ where: { id } });
  const basis: Basis = await currentBasis(db(), programId);
  const { program } = await ruleBookOf(programId, basis);
  return transaction(async (tx) => {
    const [file] = await tx.submission.updateManyAndReturn({
      where: { id, stage: "validated", startedAt: null },
      data: { startedAt: new Date(), basis },
    });
    if (file) await planWork(tx, program, file, stagedClaims(file));
    return file ?? tx.submission.findUniqueOrThrow({ where: { id } });
  });
}
