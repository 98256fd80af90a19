import type { ReactNode } from "react";
import type { Options } from "@/lib/server/reference/imports/options";
import type { KindChoice } from "@/lib/server/reference/overview";
import { Field } from "../ui/field";

export function KindField({
  kinds,
  value,
  onChange,
}: {
  kinds: readonly KindChoice[];
  value: string;
  onChange(id: string): void;
}): ReactNode {
  return (
    <Field label="List">
      <select name="kind" value={value} onChange={({ target }) => onChange(target.value)} className="control">
        {kinds.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
    </Field>
  );
}

interface OptionProps {
  offered: readonly (keyof Options)[];
  given?: Options;
}

/** What a file may be unable to say of itself. */
export function ReadingFields({ offered, given = {} }: OptionProps): ReactNode {
  return (
    <>
      {offered.includes("from") && (
        <Field label="First day, if the file has none">
          <input type="date" name="from" defaultValue={given.from} className="control" />
        </Field>
      )}
      {offered.includes("to") && (
        <Field label="Last day, if any">
          <input type="date" name="to" defaultValue={given.to} className="control" />
        </Field>
      )}
      {offered.includes("dateOrder") && (
        <Field label="Date order">
          <select name="dateOrder" defaultValue={given.dateOrder} className="control">
            <option value="">Tell from the file</option>
            <option value="mdy">Month first: 03/04 is March 4</option>
            <option value="dmy">Day first: 03/04 is April 3</option>
          </select>
        </Field>
      )}
      {offered.includes("sheet") && (
        <Field label="Sheet">
          <input name="sheet" defaultValue={given.sheet} maxLength={200} className="control w-40" />
        </Field>
      )}
    </>
  );
}

const REACH = [
  {
    name: "complete",
    label: "This is the whole set from its first day",
    note: "Codes that it lacks stop being valid then. An official file says so itself.",
  },
  {
    name: "replace",
    label: "Replace the whole list",
    note: "Removes whatever the file lacks: records, periods and columns. Otherwise the file adds and updates.",
  },
] as const;

/** How much of the list the file speaks for. */
export function ReachFields({ offered, given = {} }: OptionProps): ReactNode {
  return REACH.filter(({ name }) => offered.includes(name)).map(({ name, label, note }) => (
    <label key={name} className="flex w-fit items-start gap-2 py-0.5">
      <input type="checkbox" name={name} defaultChecked={given[name]} className="mt-0.5 size-4 shrink-0" />
      <span>
        {label}. <span className="text-sm text-muted">{note}</span>
      </span>
    </label>
  ));
}

/** A form's fields but for its file. */
export function fieldsOf(form: HTMLFormElement): Record<string, string> {
  const entries = [...new FormData(form)];
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => typeof entry[1] === "string"),
  );
}
