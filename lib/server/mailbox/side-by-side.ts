import type { ResponseWriter } from "@/lib/core/responses/response";
import { store } from "../storage/store";
import type { StoreWriter } from "../storage/writer";
import { storable } from "../text";
import type { StoredResponse } from "./deliver";

/** Writes several responses from one reading of their items. One that turns out to have no text is left out. */
export async function storeSideBySide<Item>(
  key: string,
  writers: readonly ResponseWriter<Item>[],
  batches: AsyncIterable<readonly Item[]>,
): Promise<StoredResponse[]> {
  const drafts = new Map<ResponseWriter<Item>, StoreWriter>();
  const keyOf = (writer: ResponseWriter<Item>): string => `${key}/${writers.indexOf(writer) + 1}`;
  async function append(writer: ResponseWriter<Item>, text: string): Promise<void> {
    if (text === "") return;
    if (!drafts.has(writer)) drafts.set(writer, await store().create(keyOf(writer)));
    await drafts.get(writer)!.write(Buffer.from(text));
  }

  try {
    for await (const items of batches)
      for (const writer of writers) await append(writer, writer.write(items));
    const stored: StoredResponse[] = [];
    for (const writer of writers) {
      await append(writer, writer.end());
      const written = await drafts.get(writer)?.close();
      if (written)
        stored.push({ kind: writer.kind, name: storable(writer.name), storeKey: keyOf(writer), ...written });
    }
    return stored;
  } catch (error) {
    for (const draft of drafts.values()) await draft.abort();
    throw error;
  }
}
