import { store } from "../storage/store";
import { readText } from "../streams";
import { readingKey } from "./keys";

/** A spool has a line of JSON for each item. */
export async function* readSpool<Item>(key: string): AsyncIterable<Item> {
  let unfinished = "";
  for await (const text of readText(key)) {
    const lines = (unfinished + text).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) yield JSON.parse(line) as Item;
  }
}

/** Removes what only the way to the verdict needed, and all that earlier readings left. */
export async function removeSpools(file: { id: string; reading: number }): Promise<void> {
  await store().remove(readingKey(file, "notes"));
  await store().remove(readingKey(file, "rejections"));
  for (let reading = 1; reading < file.reading; reading++)
    await store().remove(readingKey({ ...file, reading }));
}
