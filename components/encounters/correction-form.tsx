"use client";

import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { CorrectionField } from "./correction-field";
import { failingFields } from "./failing-fields";
import { useCorrection } from "./use-correction";

export const LONGEST_COMMENT = 2000;

/** The fields that fail no edit, the comment and the buttons. The failing fields stand beside their findings. */
export function CorrectionForm(): ReactNode {
  const { detail, draft, formId, unchanged, saving, neighbours, update, save } = useCorrection();
  const failing = failingFields(detail).flat();
  const others = detail.correctableFields.filter(({ path }) => !failing.includes(path));
  return (
    <form
      id={formId}
      aria-label="Correction"
      method="post"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        save("stay");
      }}
      className="space-y-2 border-t bg-sunken p-4"
    >
      <details open={others.some(({ path }) => draft?.changes[path] !== undefined) || undefined}>
        <summary className="py-0.5 text-sm text-accent">Correct another field</summary>
        <div className="mt-2 flex flex-wrap gap-x-4 gap-y-1">
          {others.map(({ path }) => (
            <CorrectionField key={path} path={path} />
          ))}
        </div>
        <p className="text-sm text-muted">
          Any other field, such as a procedure or an amount, needs a replacement.
        </p>
      </details>
      <div className="flex flex-wrap items-end gap-2">
        <div className="min-w-0 flex-1 basis-64">
          <Field label="Comment for the history (optional)">
            <input
              className="control"
              maxLength={LONGEST_COMMENT}
              value={draft?.comment ?? ""}
              onChange={({ target }) => update({ comment: target.value })}
            />
          </Field>
        </div>
        <Button type="submit" variant={unchanged || neighbours.next ? "plain" : "primary"} disabled={saving}>
          {unchanged ? "Check again as it is" : "Save and check again"}
        </Button>
        {neighbours.next && (
          <Button
            variant="primary"
            aria-keyshortcuts="Control+Enter"
            disabled={saving || unchanged}
            onClick={() => save("next")}
          >
            Save and go to the next
          </Button>
        )}
      </div>
    </form>
  );
}
