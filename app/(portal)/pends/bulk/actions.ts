"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { confirmBulkChange, discardBulkChange } from "@/lib/server/bulk/lifecycle";
import { startUndo } from "@/lib/server/bulk/undo";
import { act } from "../../act";

type Started = Promise<ActionResult<{ id: string }>>;

export async function confirmChange(id: string, comment: unknown): Started {
  return act((actor) => confirmBulkChange(actor, id, { comment }));
}

export async function discardChange(id: string): Started {
  return act((actor) => discardBulkChange(actor, id));
}

export async function previewUndo(id: string): Started {
  return act((actor) => startUndo(actor, id));
}
