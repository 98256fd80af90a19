import { type ReactNode, useId } from "react";
import type { Field } from "@/lib/core/fixing/editor";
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
  return width && kind !== "amount" ? `up to ${width}` : "";
}

export function FieldInput({ field, value, refusal, onChange }: FieldInputProps): ReactNode {
  const id = useId();
  const { name, reference, choices } = field;
  const shared = {
    id,
    value,
    "aria-invalid": refusal ? true : undefined,
    "aria-describedby": `${id}-hint ${id}-refusal`,
    className: `control w-full font-mono ${value === field.value || refusal ? "" : "border-accent bg-accent-soft"}`,
    onChange: ({ target }: { target: { value: string } }): void => onChange(target.value),
  };
  const others = [...new Set([field.value, value, ""])].filter(
    (each) => !choices?.some((choice) => choice.value === each),
  );
  return (
    <div className="row-span-3 grid min-w-0 grid-cols-1 grid-rows-subgrid gap-0">
      <div className="flex flex-wrap gap-x-2 self-end pb-1 text-xs">
        <label htmlFor={id} className="font-medium">
          {name}
        </label>
        <span id={`${id}-hint`} className="text-muted">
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
      <p id={`${id}-refusal`} role="alert" className="pt-1 text-sm font-medium text-bad empty:hidden">
        {refusal}
      </p>
    </div>
  );
}
