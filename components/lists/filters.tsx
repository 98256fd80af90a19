import Form from "next/form";
import type { ReactNode } from "react";
import { Button, buttonClass } from "../ui/button";
import { Field } from "../ui/field";
import { Link } from "../ui/link";
import { MODE_STATUS } from "../ui/statuses";
import { addressOf, FIRST_PAGE, type ListQuery } from "./address";
import { MoreFilters } from "./more-filters";

export interface Filter {
  name: string;
  label: string;
  /** By value. Without them the filter is typed. */
  choices?: Record<string, { label: string }>;
  /** What no choice means, if not "All". */
  unset?: string;
  type?: "date";
  /** For one whose value may not be in the address. */
  value?: string;
  /** It is hidden until asked for, or set. */
  more?: true;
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
  /** Takes the fields by POST and goes to their address, for a form that holds member data. */
  action?(form: FormData): Promise<void>;
}

export function Filters({ path, query, filters, narrowedTo, view = {}, action }: FiltersProps): ReactNode {
  const kept = ["sort", "direction", ...Object.keys(view), ...(narrowedTo ? [narrowedTo.name] : [])];
  const valueOf = ({ name, value }: Filter): string | undefined => value ?? query[name];
  const filtered = narrowedTo || filters.some(valueOf);
  const others = filters.filter(({ more }) => more);
  // The key resets a field when a link or the Back button changes its value.
  const field = (filter: Filter): ReactNode => (
    <FilterField key={`${filter.name}=${valueOf(filter) ?? ""}`} {...filter} value={valueOf(filter)} />
  );
  return (
    <Form
      {...(action ? { action } : { action: path, prefetch: false })}
      role="search"
      className="flex flex-wrap items-end gap-2.5 border-b px-4 py-3"
    >
      {filters.filter(({ more }) => !more).map(field)}
      {kept.map((name) => query[name] && <input key={name} type="hidden" name={name} value={query[name]} />)}
      <Button type="submit">Apply</Button>
      {filtered && (
        <Link href={addressOf(path, view)} className={buttonClass("quiet")}>
          Clear filters
        </Link>
      )}
      {others.length > 0 && <MoreFilters inUse={others.some(valueOf)}>{others.map(field)}</MoreFilters>}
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

function FilterField({ name, label, choices, unset = "All", type, value }: Filter): ReactNode {
  return (
    <Field label={label}>
      {choices ? (
        <select name={name} defaultValue={value} className="control max-w-56 min-w-28">
          <option value="">{unset}</option>
          {Object.entries(choices).map(([value, choice]) => (
            <option key={value} value={value}>
              {choice.label}
            </option>
          ))}
        </select>
      ) : (
        <input name={name} type={type} defaultValue={value} maxLength={200} className="control w-40" />
      )}
    </Field>
  );
}
