import { applyChange, type Periods } from "@/lib/core/reference/table-change/apply";
import { FIRST_START, recordOf, type TableChange } from "@/lib/core/reference/table-change/change";
import { isDay, type Day } from "@/lib/core/values/day";
import { z } from "zod";
import { db } from "../db/client";
import { currentEdition, loadedLists } from "../reference/editions";
import { recordsOf } from "../reference/records";
import { Refusal } from "../refusal";

export const startDay = z
  .string()
  .refine((day) => isDay(day) && day >= FIRST_START, `Give a date as YYYY-MM-DD, from ${FIRST_START} on`);

export function badDay(path: string, message: string): Refusal {
  return new Refusal(422, message, [{ path, message }]);
}

export interface TableComparison {
  loaded: boolean;
  before: Periods;
  /** Null where the change would make no difference. */
  after: Periods | null;
}

/** The record that a change is about, as it stands and as it would be. */
export async function compareTable(
  program: string,
  change: TableChange,
  start: Day,
): Promise<TableComparison> {
  const { list, key } = recordOf(change);
  const edition = await currentEdition(db(), program);
  const loaded = (await loadedLists(program, edition)).has(list);
  const before = (await recordsOf(program, edition, list, [key])).get(key) ?? [];
  const after = loaded ? applyChange(before, change, start) : before;
  return { loaded, before, after: after === before ? null : after };
}
