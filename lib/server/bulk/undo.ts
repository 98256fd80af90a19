import type { Amendment } from "@/lib/core/encounter/amendment";
import { inSentence } from "@/lib/core/values/words";
import type { Actor } from "../auth/actor";
import type { Tx } from "../db/client";
import { Refusal } from "../refusal";
import { createBulkChange, findOwnBulkChange } from "./lifecycle";
import { CHANGED_TO } from "./outcomes";

/** Starts on the preview of another bulk change, which takes back all that this one did. */
export async function startUndo(actor: Actor, id: string): Promise<{ id: string }> {
  const bulk = await findOwnBulkChange(actor, id);
  if (bulk.undoes) throw new Refusal(409, "An undo cannot be undone. Make the change again instead.");
  if (bulk.status !== "done") throw new Refusal(409, "Only a bulk change that has finished can be undone.");
  const { program, partnerId, mode } = bulk;
  const title = `Undo: ${inSentence(bulk.title)}`;
  return createBulkChange(
    actor,
    { program, partnerId, mode, title, change: { kind: "undo" }, undoes: bulk.id },
    (tx, undoId) => addUndoItems(tx, bulk.id, undoId),
  );
}

/** Each at the version that the change made, less those that an earlier undo has taken back. */
async function addUndoItems(tx: Tx, bulkId: string, undoId: string): Promise<number> {
  const amendment = JSON.stringify({ kind: "undo" } satisfies Amendment);
  const changed = [...CHANGED_TO];
  const count = await tx.$executeRaw`
    INSERT INTO bulk_item (bulk_id, stage, amendment, encounter_id, version, crn, claim_id, charge, member_id)
    SELECT ${undoId}, 'planned', ${amendment}, encounter_id, version + 1, crn, claim_id, charge, member_id
    FROM bulk_item WHERE bulk_id = ${bulkId} AND outcome = ANY(${changed}::text[])
      AND encounter_id NOT IN (
        SELECT encounter_id FROM bulk_item
        WHERE bulk_id = ANY(ARRAY(SELECT id FROM bulk_change WHERE undoes = ${bulkId}))
          AND stage = 'settled' AND outcome = ANY(${changed}::text[]))`;
  if (count === 0) throw new Refusal(409, "Nothing of this bulk change is left to undo.");
  return count;
}
