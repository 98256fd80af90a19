"use server";

import type { ActionResult } from "@/components/shell/action-result";
import type { Query } from "@/lib/server/paging";
import { giveUpImport, loadImport, readAgain } from "@/lib/server/reference/imports/operator";
import { act } from "../act";

export async function readImportAgain(id: string, fields: Query): Promise<ActionResult<void>> {
  return act((actor) => readAgain(actor, id, fields));
}

export async function loadPreview(id: string, reading: number): Promise<ActionResult<void>> {
  return act((actor) => loadImport(actor, id, reading));
}

export async function discardPreview(id: string): Promise<ActionResult<void>> {
  return act((actor) => giveUpImport(actor, id));
}
