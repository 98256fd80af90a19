"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { lookUpMembers, type MemberPage } from "@/lib/server/look-up/members";
import { act } from "../act";

export async function findMembers(request: unknown): Promise<ActionResult<MemberPage>> {
  return act((actor) => lookUpMembers(actor, request));
}
