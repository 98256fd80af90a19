import type { ImportError } from "@/lib/core/reference/kind";
import { readAhead } from "../batches";
import { db, transaction } from "../db/client";
import { CrnClearing } from "../partners/counters";
import { checkBatch, type Destination, destinationOf, type Incoming } from "./check";
import { type HistorySource, historySubmission, senderOf } from "./submissions";
import { prepare, type Prepared, writeBatch } from "./write";

/** From the start, each time that it is called. No CRN comes twice. */
type Batches = () => AsyncIterable<Incoming[]>;

const MOST_ERRORS = 1000;
/** After a load of this size, what the planner knows of the ledger is out of date. */
const LARGE_LOAD = 10_000;

/** What loading some of a file's encounters would do. */
export async function checkEarlier(
  program: string,
  batch: readonly Incoming[],
): Promise<{ added: number; unchanged: number; errors: ImportError[] }> {
  const { fresh, unchanged, errors } = await checkBatch(await destinationOf(program), batch);
  return { added: fresh.length, unchanged, errors };
}

/**
 * Puts earlier encounters into the ledger. All are checked before any is written, and the portal's own CRNs are moved
 * out of their way, so nothing can stop the writing halfway but a crash. Running it again then finishes it.
 */
export async function loadEarlier(
  source: HistorySource,
  batches: Batches,
): Promise<{ added: number; errors: ImportError[] }> {
  const destination = await destinationOf(source.program);
  const sender = await senderOf(source);
  if (!sender) {
    const message =
      "The program has no operator to answer for its history. Add one with `portico add-operator`.";
    return { added: 0, errors: [{ message }] };
  }
  for (;;) {
    const clearing = await CrnClearing.begin(destination.program);
    const { added, planIds, errors } = await checkAll(destination, batches, clearing);
    if (errors.length > 0 || added === 0) return { added: 0, errors };
    if (!(await transaction((tx) => clearing.finish(tx)))) continue;

    const submissions = new Map<string, string>();
    for (const planId of planIds)
      submissions.set(planId, await historySubmission(source, destination.partners.get(planId)![0]!, sender));
    for await (const batch of readAhead(prepared(batches, submissions)))
      await writeBatch(source.program, batch);
    if (added >= LARGE_LOAD) await db().$executeRaw`ANALYZE encounter, encounter_version, ledger_event`;
    return { added, errors };
  }
}

async function checkAll(
  destination: Destination,
  batches: Batches,
  clearing: CrnClearing,
): Promise<{ added: number; planIds: Set<string>; errors: ImportError[] }> {
  const all = { added: 0, planIds: new Set<string>(), errors: [] as ImportError[] };
  for await (const batch of readAhead(batches())) {
    const { fresh, errors } = await checkBatch(destination, batch);
    if (all.errors.push(...errors) >= MOST_ERRORS) break;
    all.added += fresh.length;
    for (const { crn, planId } of fresh) {
      clearing.avoid(BigInt(crn));
      all.planIds.add(planId);
    }
  }
  return all;
}

/** A plan with nothing new has no submission, and its encounters are passed over. */
async function* prepared(
  batches: Batches,
  submissions: ReadonlyMap<string, string>,
): AsyncIterable<Prepared> {
  for await (const batch of batches()) {
    const records = batch.map(({ record }) => record).filter(({ planId }) => submissions.has(planId));
    if (records.length > 0) yield prepare(records, (planId) => submissions.get(planId)!);
  }
}
