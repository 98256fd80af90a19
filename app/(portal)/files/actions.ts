"use server";

import { z } from "zod";
import type { ActionResult } from "@/components/shell/action-result";
import { actOnSubmission } from "@/lib/server/dispositions/act-on-file";
import { submitDryRun } from "@/lib/server/dispositions/dry-runs";
import { FILE_ACTIONS, type FileAction } from "@/lib/server/dispositions/rules";
import { parseInput } from "@/lib/server/refusal";
import { act } from "../act";

export async function actOnFile(
  id: string,
  action: FileAction,
  reason?: string,
): Promise<ActionResult<unknown>> {
  return act((actor) => actOnSubmission(actor, id, parseInput(z.enum(FILE_ACTIONS), action), { reason }));
}

export async function submitForReal(id: string): Promise<ActionResult<{ id: string }>> {
  return act((actor) => submitDryRun(actor, id));
}
