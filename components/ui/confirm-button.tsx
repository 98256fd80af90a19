"use client";

import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { type ActionResult, resultOf } from "../shell/action-result";
import { Button } from "./button";

export const DIALOG_CLASS =
  "m-auto w-lg max-w-[calc(100vw-2rem)] rounded-lg border bg-surface text-left text-base font-normal whitespace-normal text-ink shadow-xl backdrop:bg-[rgb(0_0_0/0.45)]";

interface Question {
  /** Such as "Withdraw march.837?" */
  title: string;
  /** On the button that goes ahead. */
  confirm: string;
  action(form: FormData): Promise<ActionResult<unknown>>;
  /** What will follow, and any fields. */
  children: ReactNode;
}

/** A button that asks before it runs a server action. */
export function ConfirmButton({ label, ...question }: Question & { label: ReactNode }): ReactNode {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setAsking(true)}>
        {label}
      </Button>
      {asking && <ConfirmDialog {...question} onClose={() => setAsking(false)} />}
    </>
  );
}

/** Open for as long as it is rendered. It stays to say why, if the action is refused. */
export function ConfirmDialog({
  title,
  confirm,
  action,
  children,
  onClose,
}: Question & { onClose(): void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => dialog.current?.showModal(), []);
  const { mutate, isPending, data } = useMutation({
    networkMode: "always",
    mutationFn: (form: FormData) => resultOf(action(form)),
    onSuccess(result) {
      if (!("refused" in result)) dialog.current?.close();
    },
  });
  return (
    <dialog ref={dialog} aria-labelledby={titleId} onClose={onClose} className={DIALOG_CLASS}>
      <form
        className="space-y-3 p-5"
        onSubmit={(event) => {
          event.preventDefault();
          if (!isPending) mutate(new FormData(event.currentTarget));
        }}
      >
        <h2 id={titleId} className="text-lg font-semibold wrap-anywhere">
          {title}
        </h2>
        {children}
        {data && "refused" in data && (
          <p role="alert" className="font-medium text-bad">
            {data.refused.errors?.[0]?.message ?? data.refused.message}
          </p>
        )}
        <div className="flex flex-wrap justify-end gap-2 pt-1">
          <Button onClick={() => dialog.current?.close()}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={isPending}>
            {confirm}
          </Button>
        </div>
      </form>
    </dialog>
  );
}
