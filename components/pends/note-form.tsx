"use client";

import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { type ActionResult, resultOf } from "../shell/action-result";
import { Button } from "../ui/button";
import { Field } from "../ui/field";

export function NoteForm({ action }: { action(text: string): Promise<ActionResult<unknown>> }): ReactNode {
  const [text, setText] = useState("");
  const { mutate, isPending, data } = useMutation({
    networkMode: "always",
    mutationFn: (sent: string) => resultOf(action(sent)),
    onSuccess(result, sent) {
      if ("value" in result) setText((typed) => (typed === sent ? "" : typed));
    },
  });
  return (
    <form
      className="space-y-2 px-4 py-3"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutate(text);
      }}
      onKeyDown={(event) => {
        if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
        // Elsewhere on the page these keys save a correction.
        event.preventDefault();
        event.currentTarget.requestSubmit();
      }}
    >
      <Field label="New note">
        <textarea
          rows={2}
          value={text}
          onChange={(event) => setText(event.target.value)}
          className="control h-auto w-full py-1"
        />
      </Field>
      {data && "refused" in data && (
        <p role="alert" className="text-sm text-bad">
          {data.refused.errors?.[0]?.message ?? data.refused.message}
        </p>
      )}
      <Button type="submit" disabled={isPending}>
        Add note
      </Button>
    </form>
  );
}
