import { z } from "zod";
import { countOf } from "@/lib/core/values/words";
import { mustBeAble, type Ability, type Actor } from "../auth/actor";
import { currentProgram } from "../partners/programs";
import { pendSelection, walkSelection, type PendSelection } from "../pends/selection";
import type { PendKey } from "../pends/walk";
import { parseInput, Refusal } from "../refusal";
import { change, checkChange, titleOf } from "./instruction";
import { insertItems } from "./items";
import { createBulkChange } from "./lifecycle";
import { BULK_LIMITS } from "./limits";

export const bulkRequest = z.strictObject({ pends: pendSelection, change });

/** Fixes the pends, with their versions, and starts on the preview. */
export async function startBulkChange(actor: Actor, request: unknown): Promise<{ id: string }> {
  mustBeAble(actor, "correct");
  const asked = parseInput(bulkRequest, request, 422);
  const pends = await choosePends(actor, asked.pends, "correct", BULK_LIMITS.encounters);
  const { program, partnerId } = pends[0]!;
  checkChange(await currentProgram(program), asked.change);
  const fields = { program, partnerId, mode: asked.pends.filter.mode, title: titleOf(asked.change) };
  return createBulkChange(actor, { ...fields, change: asked.change }, (tx, id) => insertItems(tx, id, pends));
}

/** At least one, and all of one plan. */
export async function choosePends(
  actor: Actor,
  selection: PendSelection,
  ability: Ability,
  most: number,
): Promise<PendKey[]> {
  const pends: PendKey[] = [];
  for await (const batch of walkSelection(actor, selection, ability)) {
    pends.push(...batch);
    if (pends.at(-1)?.partnerId !== pends[0]?.partnerId) {
      throw new Refusal(422, "These pends are of more than one plan. Filter by plan, and take each in turn.");
    }
    if (pends.length > most) {
      throw new Refusal(413, `This takes at most ${countOf(most, "pend")} at a time. Narrow the filter.`);
    }
  }
  if (pends.length === 0) throw new Refusal(422, "No open pend matches. Someone may have just cleared them.");
  return pends;
}
