"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { settlePend } from "@/lib/server/requests/settle";
import { act } from "../../act";

export async function settle(
  { crn, program, version }: { crn: string; program: string; version: number },
  form: FormData,
): Promise<ActionResult<unknown>> {
  return act((actor) => settlePend(actor, crn, { ...Object.fromEntries(form), version }, program));
}
