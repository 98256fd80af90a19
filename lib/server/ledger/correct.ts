import { z } from "zod";
import { audit } from "../audit/audit";
import { mustBeAble, type Actor } from "../auth/actor";
import { currentProgram } from "../partners/programs";
import { parseInput, Refusal } from "../refusal";
import { storable } from "../text";
import { amend } from "./amend";
import { describeEncounter, type EncounterDetail } from "./encounter-detail";
import { findEncounter } from "./encounters";

export const correctionRequest = z.object({
  version: z.int().describe("The version that you read."),
  changes: z
    .record(z.string(), z.unknown())
    .describe("New values, by the JSON Pointer in a finding's `path`."),
  comment: z.string().trim().max(2000).overwrite(storable).nullish(),
});

/** Makes the next version of a pended encounter, and runs every edit on it at once. */
export async function correctEncounter(
  actor: Actor,
  crn: string,
  request: unknown,
  programId?: string,
): Promise<EncounterDetail> {
  const stored = await findEncounter(actor, crn, programId);
  mustBeAble(actor, "correct", stored);
  const { version, changes, comment } = parseInput(correctionRequest, request, 422);

  const author = { actor, comment: comment ?? "" };
  const requests = [{ id: stored.id, version, amendment: { kind: "correction", changes } as const }];
  await amend(author, await currentProgram(stored.program), requests, async (tx, [result]) => {
    if (!result || result instanceof Refusal) throw result;
    const fields = result.proposal.changes.map(({ label }) => label).join(", ");
    await audit(tx, actor, {
      action: "correction",
      owner: stored,
      subject: ["encounter", String(stored.crn)],
      detail: `Version ${result.event.after.version}: ${fields || "edited again as it was"}`,
    });
  });
  return describeEncounter(actor, await findEncounter(actor, crn, stored.program));
}
