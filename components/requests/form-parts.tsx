import { type ComponentProps, type ReactNode, useId } from "react";
import type { ActionResult } from "../shell/action-result";
import { Field } from "../ui/field";

export function TextArea({
  label,
  hint,
  ...props
}: { label: string; hint: string } & ComponentProps<"textarea">): ReactNode {
  const hintId = useId();
  return (
    <div className="max-w-3xl space-y-1">
      <Field label={label}>
        <textarea rows={3} {...props} aria-describedby={hintId} className="control h-auto py-1" />
      </Field>
      <p id={hintId} className="text-xs text-muted">
        {hint}
      </p>
    </div>
  );
}

export function Refused({ result }: { result: ActionResult<unknown> | undefined }): ReactNode {
  if (!result || !("refused" in result)) return null;
  return (
    <p role="alert" className="font-medium wrap-anywhere text-bad">
      {result.refused.errors?.[0]?.message ?? result.refused.message}
    </p>
  );
}

/** The form's fields, and the name and value of the button that sent it. */
export function fieldsOf({
  currentTarget,
  nativeEvent,
}: {
  currentTarget: HTMLFormElement;
  nativeEvent: Event;
}): FormData {
  return new FormData(currentTarget, (nativeEvent as SubmitEvent).submitter);
}
