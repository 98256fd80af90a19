"use client";

import { type ReactNode, useState } from "react";
import type { AmendmentKind } from "@/lib/server/ledger/correct";
import type { ActionResult } from "../shell/action-result";
import { Button } from "../ui/button";
import { ConfirmButton, ConfirmDialog } from "../ui/confirm-button";
import { Field } from "../ui/field";
import { LONGEST_COMMENT } from "./correction-form";
import { desk, keyOf } from "./desk";
import { CAUSES } from "./timeline";
import { useCorrection } from "./use-correction";

/** Sends a dialog's fields, for the version on the page. */
function useAmendment(
  kind: AmendmentKind,
  more?: object,
): (form: FormData) => Promise<ActionResult<unknown>> {
  const { detail, amend } = useCorrection();
  return async (form) => {
    const result = await amend(kind, { ...Object.fromEntries(form), ...more, version: detail.version });
    const about = keyOf(detail);
    if ("refused" in result) {
      // Someone else's change can take this dialog off the page.
      if (result.refused.status === 409)
        desk.setReport({ about, result: { refusal: result.refused.message } });
      return result;
    }
    // The user's own change is no conflict, and what they typed is of use only while the encounter is pended.
    const draft = result.value.status === "pended" ? desk.state.drafts[about] : undefined;
    desk.setDraft(about, draft && { ...draft, base: { ...draft.base, steps: draft.base.steps + 1 } });
    desk.setReport({ about, result: { outcome: result.value } });
    return result;
  };
}

function Comment({ label, required }: { label: string; required?: boolean }): ReactNode {
  return (
    <Field label={label}>
      <input
        name="comment"
        className="control"
        required={required}
        maxLength={LONGEST_COMMENT}
        autoComplete="off"
      />
    </Field>
  );
}

export function OverrideButton({ code, title }: { code: string; title: string }): ReactNode {
  const { overrideReasons } = useCorrection().detail;
  const action = useAmendment("override", { codes: [code] });
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button data-override aria-haspopup="dialog" onClick={() => setAsking(true)}>
        Override this edit<span className="sr-only">: {title}</span>
      </Button>
      {asking && (
        <ConfirmDialog
          title="Override this edit?"
          confirm="Override"
          action={action}
          onClose={() => setAsking(false)}
        >
          <p>
            “{title}” will no longer pend this encounter, on any line. The state sees your reason and your
            comment.
          </p>
          <Field label="Reason">
            <select name="reason" className="control" required defaultValue="">
              <option value="">Choose a reason</option>
              {overrideReasons.map((reason) => (
                <option key={reason.code} value={reason.code}>
                  {reason.code}: {reason.title}
                </option>
              ))}
            </select>
          </Field>
          <Comment label="Why the override is right (required)" required />
        </ConfirmDialog>
      )}
    </>
  );
}

/** `children` says when online voids are closed. */
export function VoidButton({ children }: { children: ReactNode }): ReactNode {
  const { crn, status } = useCorrection().detail;
  return (
    <ConfirmButton
      label="Void"
      title={`Void encounter ${crn}?`}
      confirm="Void it"
      action={useAmendment("void", { status })}
    >
      <p>
        It will count in no total, duplicate check or benefit limit. Void the claim in your own system too.
      </p>
      {children}
      <Comment label="Why it is voided (required)" required />
    </ConfirmButton>
  );
}

export function UndoButton(): ReactNode {
  const { cause } = useCorrection().detail.history.at(-1)!;
  return (
    <ConfirmButton
      label="Undo my change"
      title="Undo your last change?"
      confirm="Undo it"
      action={useAmendment("undo")}
    >
      <p>
        The encounter goes back to what it was before “{CAUSES[cause]}”, and every edit runs again. The
        history keeps both steps.
      </p>
      <Comment label="Comment for the history (optional)" />
    </ConfirmButton>
  );
}
