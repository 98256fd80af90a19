"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { decideRequest } from "@/lib/server/requests/decide";
import { raiseRequest, withdrawRequest } from "@/lib/server/requests/raise";
import { setRegistrationContact } from "@/lib/server/requests/registration";
import { act } from "../../act";

export async function raise(finding: object, form: FormData): Promise<ActionResult<{ id: string }>> {
  return act((actor) => raiseRequest(actor, { ...finding, ...Object.fromEntries(form) }));
}

export async function withdraw(id: string): Promise<ActionResult<unknown>> {
  return act((actor) => withdrawRequest(actor, id));
}

export async function decide(id: string, form: FormData): Promise<ActionResult<unknown>> {
  return act((actor) => decideRequest(actor, id, Object.fromEntries(form)));
}

export async function changeContact(program: string, form: FormData): Promise<ActionResult<void>> {
  return act((actor) => setRegistrationContact(actor, program, form.get("contact")));
}
