import type { Finding } from "@/lib/core/edits/finding";
import type { Encounter } from "@/lib/core/encounter/encounter";
import { db } from "../db/client";
import { readEntries, withIds } from "../ledger/entries";
import { readLastEvents } from "../ledger/last-events";
import { pends } from "../pends/store";
import type { Item } from "./items";

export interface Pend<Chosen = Item> {
  item: Chosen;
  partnerId: string;
  encounter: Encounter;
  /** Those that pend it. */
  findings: Finding[];
}

/** Leaves out those that have changed since they were chosen. With an edit, it gives only that one's findings. */
export async function readPends<Chosen extends Item>(
  items: readonly Chosen[],
  edit?: string,
): Promise<Pend<Chosen>[]> {
  // Findings first: if a version comes between the two reads, the entry then shows it.
  const lastEvents = await readLastEvents(db(), items);
  const entries = await readEntries(db(), withIds(items.map(({ id }) => id)));
  const byId = new Map(items.map((item) => [item.id, item]));
  return entries.flatMap(({ id, version, status, partnerId, encounter }) => {
    const item = byId.get(id)!;
    if (status !== "pended" || version !== item.version) return [];
    const all = JSON.parse(lastEvents.get(id)?.findings ?? "[]") as Finding[];
    const findings = all.filter((finding) => pends(finding) && (!edit || finding.code === edit));
    return { item, partnerId, encounter, findings };
  });
}
