"use client";

import { type ChangeEvent, type ReactNode, useId } from "react";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { formatDay } from "../ui/format";
import { useCorrection } from "./use-correction";

interface CorrectionFieldProps {
  path: string;
  /** The ID of the message of the finding that it fails. */
  failsWith?: string;
}

/** It names its form, so that it can stand beside its finding. */
export function CorrectionField({ path, failsWith }: CorrectionFieldProps): ReactNode {
  const { detail, formId, valueOf, errorOf, type, stopTyping } = useCorrection();
  const [noteId, whyId] = [useId(), useId()];
  const field = detail.correctableFields.find((each) => each.path === path);
  if (!field) return null;
  const suggestion = detail.findings.find((finding) => finding.suggestion?.path === path)?.suggestion;
  const value = valueOf(path) ?? field.value;
  const error = errorOf(path);
  const control = {
    name: path,
    form: formId,
    value,
    className: "control",
    "data-failing": failsWith && "",
    "aria-invalid": Boolean(error),
    "aria-describedby": [noteId, failsWith, suggestion && whyId].filter(Boolean).join(" "),
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => type(path, target.value),
    onBlur: stopTyping,
  };
  return (
    <div className="space-y-1">
      <div className="flex flex-wrap items-end gap-2 *:first:w-48">
        <Field label={field.label}>
          {field.choices ? (
            <select {...control}>
              {[...new Set([field.value, ...field.choices, ...(field.mayBeBlank ? [""] : [])])].map(
                (choice) => (
                  <option key={choice} value={choice}>
                    {field.choices?.includes(choice) && field.meanings
                      ? `${choice}: ${field.meanings[choice]}`
                      : choice || "None"}
                  </option>
                ),
              )}
            </select>
          ) : (
            <input
              {...control}
              type={field.kind === "day" ? "date" : "text"}
              autoComplete="off"
              spellCheck={false}
            />
          )}
        </Field>
        {suggestion && (
          <Button
            aria-describedby={whyId}
            aria-keyshortcuts="Control+."
            disabled={value === suggestion.value}
            onClick={() => type(path, suggestion.value)}
          >
            Use {formatDay(suggestion.value)}
            <kbd aria-hidden className="rounded border px-1 font-sans text-xs font-normal">
              Ctrl .
            </kbd>
          </Button>
        )}
      </div>
      {suggestion && (
        <p id={whyId} className="text-xs text-muted">
          {suggestion.why}
        </p>
      )}
      <p
        id={noteId}
        aria-live="polite"
        className={`min-h-4.5 w-0 min-w-full text-xs ${error ? "font-medium text-bad" : "text-muted"}`}
      >
        {error ?? (value !== field.value && `Was ${formatDay(field.value) || "empty"}`)}
      </p>
    </div>
  );
}
