"use client";

import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Assignee } from "@/lib/server/pends/assign";
import { type ActionResult, resultOf } from "../shell/action-result";
import { Button } from "../ui/button";

interface AssignFormProps {
  choices: readonly Assignee[];
  /** A user's ID, or `nobody`. */
  current: string;
  action(assignee: string): Promise<ActionResult<{ assigned: number }>>;
  /** Where given, the caller says what was done. */
  onDone?(assigned: number): void;
}

export function AssignForm({ choices, current, action, onDone }: AssignFormProps): ReactNode {
  const { mutate, isPending, data, reset } = useMutation({
    networkMode: "always",
    mutationFn: (assignee: string) => resultOf(action(assignee)),
    onSuccess(result) {
      if ("value" in result) onDone?.(result.value.assigned);
    },
  });
  return (
    <form
      className="flex max-w-full flex-wrap items-center gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        mutate(String(new FormData(event.currentTarget).get("assignee")));
      }}
    >
      {!onDone && <span className="w-full text-xs font-medium text-muted">Assign to</span>}
      <select
        name="assignee"
        aria-label="Assign to"
        defaultValue={current}
        onChange={reset}
        className="control w-56"
      >
        <option value="nobody">Nobody</option>
        {choices.map(({ id, email }) => (
          <option key={id} value={id}>
            {email}
          </option>
        ))}
      </select>
      <Button type="submit" disabled={isPending}>
        {isPending ? "Assigning…" : "Assign"}
      </Button>
      {data && "refused" in data && (
        <span role="alert" className="text-sm text-bad">
          {data.refused.message}
        </span>
      )}
      {!onDone && (
        <span aria-live="polite" className="text-sm text-good">
          {data && "value" in data && data.value.assigned > 0 && "Assigned"}
        </span>
      )}
    </form>
  );
}
