import { z } from "zod";
import { applyCorrection } from "@/lib/core/encounter/correction";
import { audit } from "../audit/audit";
import { mustBeAble, type Actor } from "../auth/actor";
import { db } from "../db/client";
import { currentProgram, dayIn } from "../partners/programs";
import { parseInput, Refusal } from "../refusal";
import { storable } from "../text";
import { describeEncounter, type EncounterDetail } from "./encounter-detail";
import { findEncounter } from "./encounters";
import { readEntries, withIds } from "./entries";
import { withPosting } from "./open-posting";
import { rulesFor } from "./rules";
import { writePosting } from "./write-posting";

export const correctionRequest = z.object({
  version: z.int().describe("The version that you read."),
  changes: z
    .record(z.string(), z.unknown())
    .describe("New values, by the JSON Pointer in a finding's `path`."),
  comment: z.string().trim().max(2000).overwrite(storable).nullish(),
});

function stale(): Refusal {
  return new Refusal(
    409,
    "This encounter has changed since you read it. Read it again, then make your correction.",
  );
}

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

  const [entry] = await readEntries(db(), withIds([stored.id]));
  if (entry?.version !== version) throw stale();
  if (entry.status !== "pended") {
    throw new Refusal(
      409,
      `Only a pended encounter can be corrected online, and this one is ${entry.status}.`,
    );
  }

  const program = await currentProgram(stored.program);
  const corrected = applyCorrection(program, entry.encounter, changes, dayIn(program, new Date()));
  if ("errors" in corrected) {
    const faults = corrected.errors.map(({ path, message }) => (path ? `${path}: ${message}` : message));
    throw new Refusal(422, `The correction was not saved. ${faults.join(" ")}`, corrected.errors);
  }
  const subjects = [{ entry, revised: corrected.encounter }];
  const revision = { encounter: corrected.encounter, overrides: entry.overrides };

  await withPosting(await rulesFor({ program }, subjects), subjects, async (tx, posting) => {
    if (!posting.holds(entry)) throw stale();
    const event = posting.post(entry, "corrected", posting.judge(entry, revision), revision);
    const eventId = (await writePosting(tx, posting)).get(event)!;
    await tx.correction.create({
      data: { eventId, userId: actor.id, comment: comment ?? "", changes: JSON.stringify(corrected.changes) },
    });
    await audit(tx, actor, {
      action: "correction",
      owner: stored,
      subject: ["encounter", String(stored.crn)],
      detail: `Version ${entry.version}: ${corrected.changes.map(({ label }) => label).join(", ") || "edited again as it was"}`,
    });
  });
  return describeEncounter(actor, await findEncounter(actor, crn, stored.program));
}
