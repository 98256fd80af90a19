import { revalidatePath } from "next/cache";
import type { ActionResult } from "@/components/shell/action-result";
import type { Actor } from "@/lib/server/auth/actor";
import { Refusal } from "@/lib/server/refusal";
import { signedInActor } from "../session";

/** After a change, or a conflict with someone else's, every page that the browser holds is out of date. */
export async function act<Value>(work: (actor: Actor) => Promise<Value>): Promise<ActionResult<Value>> {
  try {
    const value = await work(await signedInActor());
    revalidatePath("/", "layout");
    return { value };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.status === 409) revalidatePath("/", "layout");
    return { refused: { status: error.status, message: error.message, errors: error.errors } };
  }
}
