import { type ReactNode, useId } from "react";
import type { Field } from "@/lib/core/fixing/editor";
import { countOf } from "@/lib/core/values/words";
import { showControls } from "../ui/format";

interface FieldInputProps {
  field: Field;
  value: string;
  /** Why that value cannot go there. */
  refusal?: string;
  onChange(value: string): void;
}

function hintFor({ kind, dateForm, width, choices }: Field): string {
  if (choices) return "";
  if (kind === "date") return dateForm ?? "CCYYMMDD";
  return width && kind !== "amount" ? `up to ${countOf(width, "character")}` : "";
}

export function FieldInput({ field, value, refusal, onChange }: FieldInputProps): ReactNode {
  const id = useId();
  const { name, reference, choices } = field;
  const shared = {
    id,
    value,
    "aria-invalid": refusal ? true : undefined,
    "aria-describedby": `${id}-hint ${id}-refusal`,
    className: `control w-full font-mono ${value === field.value ? "" : "border-accent bg-accent-soft"}`,
    onChange: ({ target }: { target: { value: string } }): void => onChange(target.value),
  };
  const others = [...new Set([field.value, value, ""])].filter(
    (each) => !choices?.some((choice) => choice.value === each),
  );
  return (
    <div className="flex min-w-0 flex-col justify-start gap-1">
      <div className="flex min-w-0 gap-x-2 text-xs text-muted">
        <label htmlFor={id} title={name} className="min-w-0 truncate font-medium text-ink">
          {name}
        </label>
        <span id={`${id}-hint`} className="min-w-0 shrink-[99] truncate">
          {[reference !== name && reference, hintFor(field)].filter(Boolean).join(" · ")}
        </span>
      </div>
      {choices ? (
        <select {...shared}>
          {others.map((each) => (
            <option key={each} value={each}>
              {each === "" ? "(nothing)" : `${showControls(each)} (not allowed)`}
            </option>
          ))}
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {[choice.value || "(nothing)", choice.meaning].filter(Boolean).join(": ")}
            </option>
          ))}
        </select>
      ) : (
        <input {...shared} autoComplete="off" autoCapitalize="off" spellCheck={false} />
      )}
      <p id={`${id}-refusal`} role="alert" className="text-sm font-medium text-bad empty:hidden">
        {refusal}
      </p>
    </div>
  );
}
