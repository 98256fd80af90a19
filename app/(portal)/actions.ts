"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { retrySubmission } from "@/lib/server/intake/retry";
import { act } from "./act";

export async function retryFile(id: string): Promise<ActionResult<void>> {
  return act((actor) => retrySubmission(actor, id));
}
