import Form from "next/form";
import type { ReactNode } from "react";
import { Button, buttonClass } from "../ui/button";
import { Field } from "../ui/field";
import { Link } from "../ui/link";
import { MODE_STATUS } from "../ui/statuses";
import { addressOf, FIRST_PAGE, type ListQuery } from "./address";

export interface Filter {
  name: string;
  label: string;
  /** By value. Without them the filter is typed. */
  choices?: Record<string, { label: string }>;
  /** What no choice means, if not "All". */
  unset?: string;
  type?: "date";
}

export const MODE_FILTER: Filter = { name: "mode", label: "Mode", choices: MODE_STATUS };

interface FiltersProps {
  path: string;
  query: ListQuery;
  filters: readonly Filter[];
  /** A filter that a link set and the form has no field for, in words. */
  narrowedTo?: { name: string; label: string };
  /** What in the address says which list this is, and so outlasts any change of filters. */
  view?: ListQuery;
}

export function Filters({ path, query, filters, narrowedTo, view = {} }: FiltersProps): ReactNode {
  const kept = ["sort", "direction", ...Object.keys(view), ...(narrowedTo ? [narrowedTo.name] : [])];
  const filtered = narrowedTo || filters.some(({ name }) => query[name]);
  return (
    <Form
      action={path}
      prefetch={false}
      role="search"
      className="flex flex-wrap items-end gap-2.5 border-b px-4 py-3"
    >
      {filters.map(({ name, label, choices, unset = "All", type }) => (
        // The key resets a field when a link or the Back button changes its value.
        <Field key={`${name}=${query[name] ?? ""}`} label={label}>
          {choices ? (
            <select name={name} defaultValue={query[name]} className="control max-w-56 min-w-28">
              <option value="">{unset}</option>
              {Object.entries(choices).map(([value, choice]) => (
                <option key={value} value={value}>
                  {choice.label}
                </option>
              ))}
            </select>
          ) : (
            <input
              name={name}
              type={type}
              defaultValue={query[name]}
              maxLength={200}
              className="control w-40"
            />
          )}
        </Field>
      ))}
      {kept.map((name) => query[name] && <input key={name} type="hidden" name={name} value={query[name]} />)}
      <Button type="submit">Apply</Button>
      {filtered && (
        <Link href={addressOf(path, view)} className={buttonClass("quiet")}>
          Clear filters
        </Link>
      )}
      {narrowedTo && (
        <p className="w-full text-sm">
          {narrowedTo.label}.{" "}
          <Link href={addressOf(path, { ...query, ...FIRST_PAGE, [narrowedTo.name]: undefined })}>
            Remove this filter
          </Link>
        </p>
      )}
    </Form>
  );
}
