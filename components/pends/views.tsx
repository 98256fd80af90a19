import type { ReactNode } from "react";
import type { PendView } from "@/lib/server/pends/views";
import { addressOf, type ListQuery } from "../lists/address";
import type { ActionResult } from "../shell/action-result";
import { ConfirmButton } from "../ui/confirm-button";
import { Field } from "../ui/field";
import { Tabs } from "../ui/tabs";

interface ViewsProps {
  saved: readonly PendView[];
  /** The queue that is shown. */
  query: ListQuery;
  submits: boolean;
  keep(form: FormData): Promise<ActionResult<unknown>>;
  drop(id: string): Promise<ActionResult<unknown>>;
}

function isSame(a: ListQuery, b: ListQuery): boolean {
  return Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);
}

export function Views({ saved, query, submits, keep, drop }: ViewsProps): ReactNode {
  const book = { program: query.program, mode: query.mode };
  const standard = [
    { name: "All", query: book },
    ...(submits ? [{ name: "Mine", query: { ...book, assignee: "me" } }] : []),
    { name: "Unassigned", query: { ...book, assignee: "nobody" } },
    { name: "Overdue", query: { ...book, due: "overdue" } },
  ];
  const open = saved.find((view) => isSame(view.query, query));
  const tabs = [...standard, ...saved].map((view) => ({
    href: addressOf("/pends", view.query),
    label: view.name,
    current: open ? view === open : isSame(view.query, query),
  }));
  return (
    <div className="flex flex-wrap items-center justify-between gap-2 border-b px-4 py-2">
      <Tabs label="Views" tabs={tabs} />
      <div className="flex flex-wrap gap-2">
        {open && (
          <ConfirmButton
            label="Remove this view"
            title={`Remove “${open.name}”?`}
            confirm="Remove"
            action={drop.bind(null, open.id)}
          >
            <p>Its pends stay as they are.</p>
          </ConfirmButton>
        )}
        <ConfirmButton label="Save this view" title="Save this view" confirm="Save" action={keep}>
          <p>It keeps these filters and this order, for you alone. It replaces any view of the same name.</p>
          <Field label="Name">
            <input name="name" required maxLength={60} autoComplete="off" className="control" />
          </Field>
        </ConfirmButton>
      </div>
    </div>
  );
}
