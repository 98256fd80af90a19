"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { changeEdit } from "@/lib/server/edits/change";
import { type EditPreview, previewEdit } from "@/lib/server/edits/preview";
import { act } from "../act";

export async function previewChange(request: unknown): Promise<ActionResult<EditPreview>> {
  return act((actor) => previewEdit(actor, request));
}

export async function saveChange(request: unknown): Promise<ActionResult<void>> {
  return act((actor) => changeEdit(actor, request));
}
