"use client";

import { type ReactNode, useState } from "react";
import type { Day } from "@/lib/core/values/day";
import type { Filter } from "../lists/filters";
import { Button } from "../ui/button";
import { Field } from "../ui/field";

/** Each end of the period bounds the other, so the browser refuses one that runs backward. */
export function ChangesForm({ today, choices }: { today: Day; choices: readonly Filter[] }): ReactNode {
  const [from, setFrom] = useState(`${today.slice(0, 8)}01`);
  const [to, setTo] = useState(today);
  const day = { type: "date", required: true, className: "control" };
  return (
    <form action="/api/portal/exports/pends/changes" className="flex flex-wrap items-end gap-2.5 px-4 py-3">
      <Field label="First day">
        <input
          {...day}
          name="from"
          value={from}
          min="1900-01-01"
          max={to}
          onChange={({ target }) => setFrom(target.value)}
        />
      </Field>
      <Field label="Last day">
        <input
          {...day}
          name="to"
          value={to}
          min={from}
          max="2999-12-31"
          onChange={({ target }) => setTo(target.value)}
        />
      </Field>
      {choices.map(({ name, label, unset = "All", choices: options = {} }) => (
        <Field key={name} label={label}>
          <select name={name} className="control max-w-56 min-w-28">
            {Object.entries({ "": { label: unset }, ...options }).map(([value, option]) => (
              <option key={value} value={value}>
                {option.label}
              </option>
            ))}
          </select>
        </Field>
      ))}
      <Button type="submit" variant="primary">
        Download CSV
      </Button>
    </form>
  );
}
