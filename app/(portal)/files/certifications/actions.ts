"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { signFiles } from "@/lib/server/certification/sign";
import { act } from "../../act";

export async function signLetters(request: unknown): Promise<ActionResult<unknown>> {
  return act((actor) => signFiles(actor, request));
}
