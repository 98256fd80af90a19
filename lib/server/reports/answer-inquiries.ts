import type { Submission } from "../db/generated/client";
import { readingKey } from "../intake/keys";
import { notesOf } from "../intake/read-file";
import { awaitsAnswers } from "../intake/spool";
import { storeResponses, type StoredResponse } from "../mailbox/deliver";
import { NotStored } from "../storage/backend";
import { store } from "../storage/store";
import { occasionOf, type Attempt } from "./compose";
import { searchClaims } from "./search-claims";

/** Answers those of a file's accepted records that are status requests. */
export async function storeAnswers(attempt: Attempt, file: Submission): Promise<StoredResponse[]> {
  const { program, key } = attempt;
  if (!program.answerInquiries || !awaitsAnswers(file) || !(await hasNotes(file))) return [];
  const answers = program.answerInquiries({
    ...(await occasionOf(attempt)),
    notes: () => notesOf(file),
    search: (searches) => searchClaims(program, file, searches),
  });
  return storeResponses(`${key}/answers`, answers);
}

/** The first release kept none, and sent no answers. */
async function hasNotes(file: Submission): Promise<boolean> {
  try {
    await store().size(readingKey(file, "notes"));
    return true;
  } catch (error) {
    if (error instanceof NotStored) return false;
    throw error;
  }
}
