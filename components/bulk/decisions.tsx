"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { countOf } from "@/lib/core/values/words";
import { type ActionResult, resultOf } from "../shell/action-result";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { bulkHref } from "./words";

type Decision = () => Promise<ActionResult<{ id: string }>>;

export interface Decisions {
  confirm(comment: unknown): ReturnType<Decision>;
  discard: Decision;
  undo: Decision;
}

/** Runs an action, and opens the bulk change that it answers with. */
function useDecision(): { decide(action: Decision): void; busy: boolean; refusal: ReactNode } {
  const router = useRouter();
  const { mutate, isPending, data } = useMutation({
    networkMode: "always",
    mutationFn: (action: Decision) => resultOf(action()),
    onSuccess(result) {
      if ("value" in result) router.push(bulkHref(result.value.id));
    },
  });
  const refusal = data && "refused" in data && (
    <p role="alert" className="w-full text-sm font-medium text-bad">
      {data.refused.errors?.[0]?.message ?? data.refused.message}
    </p>
  );
  return { decide: mutate, busy: isPending, refusal };
}

export function ConfirmForm({
  confirm,
  discard,
  changed,
}: Omit<Decisions, "undo"> & { changed: number }): ReactNode {
  const { decide, busy, refusal } = useDecision();
  return (
    <form
      className="flex min-w-0 flex-wrap items-end gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        const comment = new FormData(event.currentTarget).get("comment");
        if (!busy) decide(() => confirm(comment));
      }}
    >
      {changed > 0 && (
        <>
          <Field label="Comment for each encounter’s history">
            <input
              name="comment"
              required
              maxLength={2000}
              autoComplete="off"
              className="control w-80 max-w-full"
            />
          </Field>
          <Button type="submit" variant="primary" disabled={busy}>
            Change {countOf(changed, "encounter")}
          </Button>
        </>
      )}
      <Button disabled={busy} onClick={() => decide(discard)}>
        Discard
      </Button>
      {refusal}
    </form>
  );
}

export function UndoButton({ undo }: Pick<Decisions, "undo">): ReactNode {
  const { decide, busy, refusal } = useDecision();
  return (
    <>
      <Button disabled={busy} onClick={() => decide(undo)}>
        Preview an undo
      </Button>
      {refusal}
    </>
  );
}
