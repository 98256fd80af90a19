"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { lookUpMembers, type MemberPage } from "@/lib/server/look-up/members";
import { memberTimeline, type Timeline } from "@/lib/server/look-up/timeline";
import { act } from "../act";

export async function findMembers(request: unknown): Promise<ActionResult<MemberPage>> {
  return act((actor) => lookUpMembers(actor, request));
}

export async function readTimeline(request: unknown): Promise<ActionResult<Timeline>> {
  return act((actor) => memberTimeline(actor, request));
}
