"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { closeResends, reopenResends, type Changed } from "@/lib/server/resend/close";
import { act } from "../../act";

export async function close(request: unknown): Promise<ActionResult<Changed>> {
  return act((actor) => closeResends(actor, request));
}

export async function reopen(request: unknown): Promise<ActionResult<Changed>> {
  return act((actor) => reopenResends(actor, request));
}
