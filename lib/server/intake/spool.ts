import { StringDecoder } from "node:string_decoder";
import type { Submission } from "../db/generated/client";
import { store } from "../storage/store";
import { readingKey } from "./keys";

/** A spool has a line of JSON for each item. */
export async function* readSpool<Item>(key: string): AsyncIterable<Item> {
  // A `TextDecoder` would give two bytes for each character, which are slower to split and parse.
  const decoder = new StringDecoder();
  let unfinished = "";
  for await (const bytes of store().read(key)) {
    const lines = (unfinished + decoder.write(bytes)).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) yield JSON.parse(line) as Item;
  }
}

/** Status requests are not staged. They are answered from the notes that their validation made. */
export function awaitsAnswers({
  stage,
  dryRun,
  tracked,
  records,
  rejected,
  encounters,
}: Submission): boolean {
  return stage !== "final" && !dryRun && tracked === null && records - rejected > encounters;
}

/** Removes what the rest of the file's way does not need, and all that earlier readings left. */
export async function removeSpools(file: Submission): Promise<void> {
  if (!awaitsAnswers(file)) await store().remove(readingKey(file, "notes"));
  await store().remove(readingKey(file, "rejections"));
  for (let reading = 1; reading < file.reading; reading++)
    await store().remove(readingKey({ ...file, reading }));
}
