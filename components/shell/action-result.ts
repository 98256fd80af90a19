import type { FieldError } from "@/lib/server/refusal";

/** A server action returns its refusal, because Next hides the message of whatever it throws. */
export type ActionResult<Value> =
  { value: Value } | { refused: { status?: number; message: string; errors?: readonly FieldError[] } };

/** Turns a call that got no answer into a refusal too. */
export function resultOf<Value>(call: Promise<ActionResult<Value>>): Promise<ActionResult<Value>> {
  return call.then(
    // An action that returns nothing loses its `value` key on the way, and callers look for that key.
    (result) => ("refused" in result ? result : { value: result.value }),
    () => ({ refused: { message: "The portal did not answer. Check your connection and try again." } }),
  );
}
