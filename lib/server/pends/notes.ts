import { z } from "zod";
import { audit } from "../audit/audit";
import { can, type Actor } from "../auth/actor";
import { db, transaction } from "../db/client";
import type { EncounterNote } from "../db/generated/client";
import { findEncounter } from "../ledger/encounters";
import { parseInput, Refusal } from "../refusal";
import { storable } from "../text";

export interface Note {
  id: string;
  at: string;
  /** The writer's email address. */
  by: string;
  text: string;
}

const LONGEST_NOTE = 2000;
const MOST_NOTES = 200;

export const noteRequest = z.object({
  text: z
    .string()
    .trim()
    .min(1, "Write the note first.")
    .max(LONGEST_NOTE, `A note can have ${LONGEST_NOTE} characters at most.`)
    .overwrite(storable),
});

function toNote({ id, at, email, text }: EncounterNote): Note {
  return { id: String(id), at: at.toISOString(), by: email, text };
}

/** Oldest first. */
export async function listNotes(
  actor: Actor,
  crn: string,
  program?: string,
): Promise<{ items: Note[]; canAdd: boolean }> {
  const encounter = await findEncounter(actor, crn, program);
  const notes = await db().encounterNote.findMany({
    where: { encounterId: encounter.id },
    orderBy: { id: "asc" },
  });
  return { items: notes.map(toNote), canAdd: can(actor, "correct", encounter) };
}

export async function addNote(actor: Actor, crn: string, request: unknown, program?: string): Promise<Note> {
  const encounter = await findEncounter(actor, crn, program);
  if (!can(actor, "correct", encounter))
    throw new Refusal(403, "Only a submitter of this plan can leave a note.");
  const { text } = parseInput(noteRequest, request, 422);
  const encounterId = encounter.id;
  return transaction(async (tx) => {
    if ((await tx.encounterNote.count({ where: { encounterId } })) >= MOST_NOTES)
      throw new Refusal(409, `An encounter can have ${MOST_NOTES} notes at most.`);
    // The text may name the member, so the trail has none of it.
    await audit(tx, actor, {
      action: "note",
      owner: encounter,
      subject: ["encounter", String(encounter.crn)],
    });
    return toNote(
      await tx.encounterNote.create({ data: { encounterId, userId: actor.id, email: actor.email, text } }),
    );
  });
}
