"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { setApproval } from "@/lib/server/partners/approvals";
import { act } from "../act";

export async function changeApproval(
  partnerId: string,
  approvalId: string,
  give: boolean,
): Promise<ActionResult<void>> {
  return act((actor) => setApproval(actor, partnerId, approvalId, give));
}
