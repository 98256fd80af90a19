"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { changeOwnSettings } from "@/lib/server/partners/settings";
import { act } from "../act";

export async function saveSettings(
  program: string,
  seen: unknown,
  form: FormData,
): Promise<ActionResult<void>> {
  return act((actor) => changeOwnSettings(actor, program, { seen, wanted: Object.fromEntries(form) }));
}
