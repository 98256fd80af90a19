import type { ListName } from "@/lib/core/encounter/reference";
import type { Records } from "@/lib/core/reference/kind";
import { batchesOf } from "../batches";
import type { Tx } from "../db/client";
import { Draft, givenRows, type Changes } from "./draft";
import { loadedLists } from "./editions";
import { recordsByKey, rowOf, type Entry, type StoredRow } from "./lists";
import { allRecords, recordsOf } from "./records";

export interface LoadOptions {
  /** The address of whoever asked for the load. */
  by?: string;
  /** Removes every key that is not given. */
  replace?: boolean;
  /** Runs in the transaction that publishes the edition: the place for an audit row, a notice and rechecks. */
  alongside?(tx: Tx, changes: Changes): Promise<void>;
}

/**
 * Loads records that are at hand, wholly or not at all. Each takes the place of whatever its key had, so give all
 * the periods of a code, rule or limit. It makes its own transactions: never call it within one.
 */
export function loadRecords<List extends ListName>(
  program: string,
  list: List,
  entries: Iterable<Entry<List>>,
  { by = "", replace = false, alongside }: LoadOptions = {},
): Promise<Changes> {
  const records = recordsByKey(list, entries);
  return Draft.write(program, list, async (draft) => {
    const put = (rows: StoredRow[]): Promise<void> => draft.step((tx) => draft.put(tx, givenRows(rows)));
    for (const batch of batchesOf(records)) await put(batch.map(([key, record]) => rowOf(list, key, record)));
    if (replace) {
      for await (const stored of allRecords(program, draft.base, list)) {
        await put(stored.filter(([key]) => !records.has(key)).map(([key]) => rowOf(list, key, undefined)));
      }
    }
    await draft.step(async (tx) => {
      await draft.publish(tx, by);
      await alongside?.(tx, draft.changes);
    });
    await draft.analyze();
    return draft.changes;
  });
}

/**
 * Changes one record, which is read only once it is this load's turn, so that no other load's change to it is lost.
 * A list that is not loaded is left so: with one record, it would turn its edits on against every other code.
 */
export function reviseRecord<List extends ListName>(
  program: string,
  list: List,
  key: string,
  revise: (stored: Records[List] | undefined) => Records[List] | undefined,
  { by = "", alongside }: Omit<LoadOptions, "replace"> = {},
): Promise<Changes> {
  return Draft.write(program, list, async (draft) => {
    const isLoaded = (await loadedLists(program, draft.base)).has(list);
    const stored = (await recordsOf(program, draft.base, list, [key])).get(key);
    const revised = isLoaded ? revise(stored) : undefined;
    await draft.step(async (tx) => {
      if (revised) await draft.put(tx, givenRows([rowOf(list, key, revised)]));
      await draft.publish(tx, by);
      await alongside?.(tx, draft.changes);
    });
    return draft.changes;
  });
}
