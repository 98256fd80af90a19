import { setImmediate } from "node:timers/promises";
import type { DataSet } from "@/lib/core/edits/edit";
import type { Adjudication } from "@/lib/core/encounter/adjudicate";
import { db, type Tx } from "../db/client";
import type { Prisma, Submission } from "../db/generated/client";
import { savePortalFindings } from "../intake/save-findings";
import { ruleBookOf, type Basis } from "./basis";
import { readEntries, withIds, type Entry } from "./entries";
import { withPosting } from "./open-posting";
import { rulesFor, type Rules, type Subject } from "./rules";
import { writePosting } from "./write-posting";

export interface Batch {
  number: number;
  /** In the order in which they are to be judged. */
  subjects: Subject[];
  rules: Rules;
}

/** Then the other lanes get a turn, or the database would stand idle with one of them holding the file's lock. */
const JUDGED_AT_ONCE = 100;

/** Posts what is left of one lane of a file. It reads no batch ahead, since other lanes run while this one waits. */
export async function postLane(file: Submission, lane: number): Promise<void> {
  for await (const batch of remainingBatches(file, lane)) {
    await withPosting(batch.rules, batch.subjects, async (tx, posting) => {
      if (!(await claimBatch(tx, file, batch))) return;
      const judged: Judged[] = [];
      for (const { entry } of batch.subjects) {
        const result = posting.judge(entry);
        posting.post(entry, "processed", result);
        if (judged.push({ entry, result }) % JUDGED_AT_ONCE === 0) await setImmediate();
      }
      await writePosting(tx, posting, file.id);
      await recordProgress(tx, file, batch, judged);
    });
  }
}

/** Of one lane, or of all. `source` is as `readEntries` takes it. */
export async function* remainingBatches(
  file: Submission,
  lane?: number,
  source?: Prisma.Sql,
): AsyncIterable<Batch> {
  const ruleBook = await ruleBookOf(file.program, file.basis as Basis | null);
  let rules: Rules | undefined;
  for (let after = 0; ;) {
    const [row] = await db().$queryRaw<{ number: number; ids: string }[]>`
      SELECT number, array_to_string(encounter_ids, ',') AS ids FROM work_batch
      WHERE submission_id = ${file.id} AND number > ${after} AND lane = coalesce(${lane ?? null}::int, lane)
      ORDER BY number LIMIT 1`;
    if (!row) return;
    const ids = row.ids.split(",");
    const entries = new Map(
      (await readEntries(db(), withIds(ids), source)).map((each) => [String(each.id), each]),
    );
    const subjects = ids.flatMap((id) => (entries.has(id) ? { entry: entries.get(id)! } : []));
    rules = await rulesFor(ruleBook, subjects, rules?.senders);
    yield { number: (after = row.number), subjects, rules };
  }
}

/** False if another worker has done it, as one that was taken for dead may. */
export async function claimBatch(tx: Tx, { id }: Submission, { number }: Batch): Promise<boolean> {
  return (
    (await tx.$executeRaw`DELETE FROM work_batch WHERE submission_id = ${id} AND number = ${number}`) > 0
  );
}

export interface Judged {
  entry: Entry;
  result: Adjudication;
}

/** Adds a batch's findings to its file's. */
export async function recordProgress(
  tx: Tx,
  { id }: Submission,
  { rules }: Batch,
  judged: readonly Judged[],
): Promise<void> {
  const skipped = new Set<DataSet>(judged.flatMap(({ result }) => result.skipped));
  const missingLists = new Set(judged.flatMap(({ result }) => result.missingLists));
  // The first batch takes the place of what validation had to skip.
  await tx.$executeRaw`
    UPDATE submission SET records_processed = records_processed + ${judged.length}::int,
      skipped = ARRAY(
        SELECT DISTINCT unnest(${[...skipped]}::text[] || CASE WHEN records_processed > 0 THEN skipped END) ORDER BY 1),
      missing_lists = ARRAY(SELECT DISTINCT unnest(${[...missingLists]}::text[] || missing_lists) ORDER BY 1)
    WHERE id = ${id}`;
  const found = judged.flatMap(({ entry: { record, crn }, result }) =>
    result.portalFindings.map((finding) => ({ finding: { ...finding, record }, crn })),
  );
  await savePortalFindings(tx, id, rules.program, found);
}
