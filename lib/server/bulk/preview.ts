import type { Program } from "@/lib/core/program";
import { countOf } from "@/lib/core/values/words";
import { batchesOf } from "../batches";
import { db, transaction } from "../db/client";
import type { BulkChange } from "../db/generated/client";
import type { BulkStage } from "../db/generated/enums";
import { previewAmendments, type AmendRequest } from "../ledger/amend";
import type { Instruction } from "./instruction";
import { batchesByMember, membersAt, moveItems, readItems, type Move } from "./items";
import { BULK_LIMITS } from "./limits";
import { isChanged, verdictOn } from "./outcomes";
import { planItems } from "./plan";
import { advance, authorOf, inPairs } from "./steps";
import { summarize } from "./summary";

/** Every encounter is planned before any is judged, since a change of member decides which batch it is in. */
export async function previewBulkChange(bulk: BulkChange, program: Program): Promise<void> {
  await inPairs(batchesOf((await membersAt(bulk.id, "chosen")).flat()), async (ids) => {
    const items = await readItems(bulk.id, "chosen", ids);
    await record(bulk, "chosen", await planItems(program, bulk.change as Instruction, items));
  });

  const members = await membersAt(bulk.id, "planned");
  await leaveExcess(
    bulk,
    members.flatMap((ids) => ids.splice(BULK_LIMITS.ofOneMember)),
  );
  await inPairs(batchesByMember(members), async (ids) => {
    const requests = (await readItems(bulk.id, "planned", ids)) as AmendRequest[];
    const results = await previewAmendments(await authorOf(bulk), program, requests);
    const moves = requests.map(({ id }, index): Move => {
      const verdict = verdictOn(program, results[index]!);
      return { id, stage: isChanged(verdict.outcome) ? "previewed" : "settled", ...verdict };
    });
    await record(bulk, "planned", moves);
  });

  await advance(db(), bulk, { status: "ready", forecast: await summarize(bulk.id), done: bulk.total });
}

async function leaveExcess(bulk: BulkChange, ids: readonly string[]): Promise<void> {
  const message = `A bulk change takes at most ${countOf(BULK_LIMITS.ofOneMember, "encounter")} of one member.`;
  for (const batch of batchesOf(ids)) {
    const moves = batch.map((id): Move => ({
      id: BigInt(id),
      stage: "settled",
      outcome: "too-many",
      message,
    }));
    await record(bulk, "planned", moves);
  }
}

function record(bulk: BulkChange, from: BulkStage, moves: readonly Move[]): Promise<void> {
  return transaction(async (tx) => {
    const moved = await moveItems(tx, bulk.id, from, moves);
    const judged = moves.filter(({ outcome }) => outcome).length;
    await advance(tx, bulk, { done: { increment: Math.min(moved, judged) } });
  });
}
