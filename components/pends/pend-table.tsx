"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { countOf } from "@/lib/core/values/words";
import type { Assignee } from "@/lib/server/pends/assign";
import type { PendFilter } from "@/lib/server/pends/filter";
import type { PendSelection } from "@/lib/server/pends/selection";
import { BulkBar } from "../bulk/bulk-bar";
import { addressOf, nextPage, previousPage } from "../lists/address";
import { type Ordering, Rows } from "../lists/rows";
import type { ActionResult } from "../shell/action-result";
import { Button } from "../ui/button";
import { formatCount } from "../ui/format";
import { Shortcuts } from "../ui/shortcuts";
import type { Shortcut } from "../ui/use-shortcuts";
import { AssignForm } from "./assign-form";
import { type LinkedPend, pendColumns } from "./pend-columns";
import { useRowKeys } from "./use-row-keys";
import { useSelection } from "./use-selection";

interface PendTableProps {
  rows: readonly LinkedPend[];
  next: string | null;
  /** How many match, on all pages. */
  total: number;
  filter: PendFilter;
  ordering: Ordering;
  withPlan: boolean;
  /** Absent for a user who only reads, and so selects nothing. */
  submitter?: {
    id: string;
    assignees: readonly Assignee[];
    assign(selection: PendSelection, assignee: string): Promise<ActionResult<{ assigned: number }>>;
  };
}

export function PendTable({
  rows,
  next,
  total,
  filter,
  ordering,
  withPlan,
  submitter,
}: PendTableProps): ReactNode {
  const { path, query } = ordering;
  const router = useRouter();
  const page = rows.map(({ crn }) => crn);
  const chosen = useSelection(page);
  const { around, place, move } = useRowKeys();
  const [done, setDone] = useState("");
  const count = chosen.all ? total : chosen.crns.length;
  const selection = { filter, crns: chosen.all ? undefined : [...chosen.crns] };

  const toggle = (crn = page[place()]): void => void (crn && chosen.set([crn], !chosen.has(crn)));
  const keys: Shortcut[] = [
    { keys: ["j", "↓"], does: "Next pend", run: () => move(1) },
    { keys: ["k", "↑"], does: "Previous pend", run: () => move(-1) },
    { keys: ["Enter"], does: "Open the pend" },
    {
      keys: ["]"],
      does: "Next page",
      run: () => next && router.push(addressOf(path, nextPage(query, next))),
    },
    {
      keys: ["["],
      does: "Previous page",
      run: () => query.cursor && router.push(addressOf(path, previousPage(query))),
    },
  ];
  if (submitter) {
    keys.push(
      { keys: ["x"], does: "Select the pend, or unselect it", run: toggle },
      {
        keys: ["a"],
        does: "Select all that match, or clear the selection",
        run: count > 0 && chosen.all ? chosen.clear : chosen.selectAll,
      },
    );
  }

  return (
    <>
      <div className="top-0 z-[1] flex min-h-12 flex-wrap items-center gap-2 border-b bg-surface px-4 py-2 [@media(min-width:64rem)_and_(min-height:36rem)]:sticky">
        <p aria-live="polite" className="mr-1 font-medium">
          {count > 0
            ? `${formatCount(count)} of ${countOf(total, "pend")} selected`
            : `${countOf(total, "pend")}`}
          {count === 0 && done && <span className="ml-3 font-normal text-good">{done}</span>}
        </p>
        {submitter && total > 0 && (
          <Button variant="quiet" onClick={chosen.all ? chosen.clear : chosen.selectAll}>
            {chosen.all ? "Clear the selection" : `Select all ${formatCount(total)}`}
          </Button>
        )}
        {submitter && count > 0 && (
          <>
            <BulkBar selection={selection} count={count} />
            <AssignForm
              choices={submitter.assignees}
              current={submitter.id}
              action={(assignee) => submitter.assign(selection, assignee)}
              onDone={(assigned) => {
                setDone(`${countOf(assigned, "pend")} assigned`);
                chosen.clear();
                // The button that had the focus goes with the selection.
                move(1);
              }}
            />
          </>
        )}
        <span className="ml-auto">
          <Shortcuts keys={keys} />
        </span>
      </div>
      {rows.length > 0 && (
        <div {...around} className="[&_tbody_tr:focus-within]:shadow-[inset_3px_0_var(--color-accent)]">
          <Rows
            label="Pends"
            columns={pendColumns(filter.code, withPlan)}
            rows={rows}
            keyOf={({ crn }) => crn}
            ordering={ordering}
            selection={submitter && chosen}
          />
        </div>
      )}
    </>
  );
}
