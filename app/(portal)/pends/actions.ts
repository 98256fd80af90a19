"use server";

import { redirect } from "next/navigation";
import type { ActionResult } from "@/components/shell/action-result";
import { parseQueue, queueQuery, type Queue } from "@/lib/server/pends/address";
import { assignPends } from "@/lib/server/pends/assign";
import { queueHref } from "@/lib/server/pends/hrefs";
import { addNote, type Note } from "@/lib/server/pends/notes";
import type { PendSelection } from "@/lib/server/pends/selection";
import { removeView, saveView } from "@/lib/server/pends/views";
import { act } from "../act";

/** The filters are posted, since a member's ID must not pass through an address. */
export async function filterQueue(form: FormData): Promise<void> {
  const fields = Object.fromEntries(
    [...form].filter((field): field is [string, string] => typeof field[1] === "string"),
  );
  const result = await act((actor) => queueQuery(actor, parseQueue(fields)));
  // The page finds the same fault, and says what it is.
  redirect(queueHref("value" in result ? result.value : { ...fields, member: "" }));
}

export async function assign(
  selection: PendSelection,
  assignee: string,
): Promise<ActionResult<{ assigned: number }>> {
  return act((actor) => assignPends(actor, { ...selection, assignee }));
}

export async function leaveNote(crn: string, program: string, text: string): Promise<ActionResult<Note>> {
  return act((actor) => addNote(actor, crn, { text }, program));
}

export async function keepView(queue: Queue, form: FormData): Promise<ActionResult<unknown>> {
  return act((actor) => saveView(actor, { ...queue, name: form.get("name") }));
}

export async function dropView(id: string): Promise<ActionResult<void>> {
  return act((actor) => removeView(actor, id));
}
