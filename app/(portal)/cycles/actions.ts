"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { editCalendar, setDemoWaits } from "@/lib/server/cycles/edit-calendar";
import { runCycle } from "@/lib/server/cycles/start";
import { sendMailingNow } from "@/lib/server/mailings/schedule";
import { act } from "../act";

export async function runCycleNow(program: string): Promise<ActionResult<{ id: string }>> {
  return act((actor) => runCycle(actor, program));
}

export async function sendMailing(program: string, kind: string): Promise<ActionResult<{ id: string }>> {
  return act((actor) => sendMailingNow(actor, { program, kind }));
}

export async function saveCalendarChange(program: string, change: unknown): Promise<ActionResult<void>> {
  return act((actor) => editCalendar(actor, program, change));
}

export async function saveDemoWaits(program: string, waits: boolean): Promise<ActionResult<void>> {
  return act((actor) => setDemoWaits(actor, program, waits));
}
