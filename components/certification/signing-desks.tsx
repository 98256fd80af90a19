"use client";

import { type ReactNode, useState } from "react";
import { countOf } from "@/lib/core/values/words";
import type { Desk } from "@/lib/server/certification/drafts";
import type { ActionResult } from "../shell/action-result";
import { Notice } from "../ui/notice";
import { SigningForm } from "./signing-form";

interface SigningDesksProps {
  desks: readonly Desk[];
  email: string;
  sign(request: unknown): Promise<ActionResult<unknown>>;
}

/** A form goes when its last file is signed, so the word that it was signed stands here, and takes the focus. */
export function SigningDesks({ desks, ...signing }: SigningDesksProps): ReactNode {
  const [done, setDone] = useState<{ sitting: number; files: number }>();
  const onSigned = (files: number): void => setDone({ sitting: (done?.sitting ?? 0) + 1, files });
  return (
    <>
      {done ? (
        <div key={done.sitting} ref={takeFocus} tabIndex={-1} className="rounded-md">
          <Notice tone="good" role="status" title={`You signed for ${countOf(done.files, "file")}`}>
            {done.files > 1 ? "The letters go" : "The letter goes"} to the mailbox in a moment.
          </Notice>
        </div>
      ) : (
        desks.length === 0 && <Notice tone="good" title="Nothing is waiting for your signature" />
      )}
      {desks.map((desk) => (
        <SigningForm
          key={`${desk.partnerId} ${done?.sitting}`}
          desk={desk}
          onSigned={onSigned}
          {...signing}
        />
      ))}
    </>
  );
}

function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}
