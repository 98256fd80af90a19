import { FileCheck } from "@/lib/core/check";
import type { Program } from "@/lib/core/program";
import type { Submission } from "../db/generated/client";
import { storeResponses, type StoredResponse } from "../mailbox/deliver";
import { planOf } from "../partners/partners";
import { dayIn } from "../partners/programs";
import { store } from "../storage/store";
import { occasionOf, type Attempt } from "./compose";
import { searchClaims } from "./search-claims";

/** Answers those of a file's accepted records that are status requests. */
export async function storeAnswers(attempt: Attempt, file: Submission): Promise<StoredResponse[]> {
  const { program, key } = attempt;
  if (!program.answerInquiries || file.records - file.rejected === file.encounters) return [];
  const answers = program.answerInquiries({
    ...(await occasionOf(attempt)),
    notes: () => notesAgain(program, file),
    search: (searches) => searchClaims(program, file, searches),
  });
  return storeResponses(`${key}/answers`, answers);
}

/** Requests are not staged. They are read again from the original, as of the day that it came. */
async function* notesAgain(program: Program, file: Submission): AsyncIterable<unknown> {
  const notes: unknown[] = [];
  const check = new FileCheck(program, {
    asOf: dayIn(program, file.uploadedAt),
    plan: await planOf(file.partnerId),
    listener: { note: (note) => notes.push(note) },
  });
  for await (const chunk of store().read(file.storeKey)) {
    check.push(chunk);
    yield* notes.splice(0);
  }
  check.finish();
  yield* notes;
}
