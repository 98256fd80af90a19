"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { retrySubmission } from "@/lib/server/intake/retry";
import { correctEncounter } from "@/lib/server/ledger/correct";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import { act } from "./act";

export async function saveCorrection(
  program: string,
  crn: string,
  correction: unknown,
): Promise<ActionResult<EncounterDetail>> {
  return act((actor) => correctEncounter(actor, crn, correction, program));
}

export async function retryFile(id: string): Promise<ActionResult<void>> {
  return act((actor) => retrySubmission(actor, id));
}
