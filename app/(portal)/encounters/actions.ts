"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { amendEncounter, type AmendmentKind, type AmendmentOutcome } from "@/lib/server/ledger/correct";
import { act } from "../act";

export async function amend(
  program: string,
  crn: string,
  kind: AmendmentKind,
  request: object,
): Promise<ActionResult<AmendmentOutcome>> {
  return act((actor) => amendEncounter(actor, kind, crn, request, program));
}
