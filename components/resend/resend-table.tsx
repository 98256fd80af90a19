"use client";

import { type ReactNode, useState } from "react";
import { countOf } from "@/lib/core/values/words";
import type { Changed } from "@/lib/server/resend/close";
import type { ResendRow } from "@/lib/server/resend/list";
import type { ActionResult } from "../shell/action-result";
import { Button } from "../ui/button";
import { ConfirmDialog } from "../ui/confirm-button";
import { Field } from "../ui/field";
import { ResendRows, type ResendRowsProps } from "./resend-rows";

type Action = (request: object) => Promise<ActionResult<Changed>>;

interface ResendTableProps extends Omit<ResendRowsProps, "tick"> {
  /** For closing all that match, where the list shows what waits. */
  matching?: { filter: object; count: number };
  close: Action;
  reopen: Action;
}

interface Question {
  verb: "Close" | "Reopen";
  count: number;
  selection: object;
}

/** The list, with what a submitter can do to the rows that are ticked. */
export function ResendTable({ matching, close, reopen, ...rows }: ResendTableProps): ReactNode {
  const [ticks, setTicks] = useState<ReadonlySet<string>>(new Set());
  const [question, ask] = useState<Question | null>(null);
  const [done, setDone] = useState("");
  const changeable = rows.items.filter((row) => row.changeable);
  const ticked = changeable.filter(({ id }) => ticks.has(id));
  if (changeable.length === 0) return <ResendRows {...rows} />;

  function offer(verb: Question["verb"], status: ResendRow["status"]): ReactNode {
    const ids = ticked.filter((row) => row.status === status).map(({ id }) => id);
    return (
      changeable.some((row) => row.status === status) && (
        <Button
          aria-haspopup="dialog"
          disabled={ids.length === 0}
          onClick={() => ask({ verb, count: ids.length, selection: { ids } })}
        >
          {verb} selected
        </Button>
      )
    );
  }

  async function carryOut({ verb, selection }: Question, form: FormData): Promise<ActionResult<Changed>> {
    const result = await (verb === "Close"
      ? close({ ...selection, reason: form.get("reason") })
      : reopen(selection));
    if ("value" in result) {
      setTicks(new Set());
      setDone(`${verb === "Close" ? "Closed" : "Reopened"} ${countOf(result.value.count, "item")}.`);
    }
    return result;
  }

  return (
    <>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2 border-b px-4 py-2 text-sm">
        <label className="flex min-h-8 items-center gap-2">
          <input
            type="checkbox"
            className="size-4"
            checked={ticked.length === changeable.length}
            onChange={({ target }) => setTicks(new Set(target.checked ? changeable.map(({ id }) => id) : []))}
          />
          Select this page
        </label>
        {offer("Close", "waiting")}
        {offer("Reopen", "closed")}
        {matching && matching.count > changeable.length && (
          <Button
            variant="quiet"
            aria-haspopup="dialog"
            onClick={() =>
              ask({ verb: "Close", count: matching.count, selection: { filter: matching.filter } })
            }
          >
            Close all {countOf(matching.count, "item")} that match
          </Button>
        )}
        <p role="status" className="text-muted">
          {ticked.length > 0 ? `${ticked.length} selected` : done}
        </p>
      </div>
      <ResendRows
        {...rows}
        tick={(row) => (
          <input
            type="checkbox"
            aria-label={`Select ${row.claimId ?? row.submissionName}`}
            className={`size-4 shrink-0 self-center ${row.changeable ? "" : "invisible"}`}
            checked={ticks.has(row.id)}
            onChange={() =>
              setTicks(
                new Set(ticks.has(row.id) ? [...ticks].filter((id) => id !== row.id) : [...ticks, row.id]),
              )
            }
          />
        )}
      />
      {question && (
        <ConfirmDialog
          title={`${question.verb} ${countOf(question.count, "item")}?`}
          confirm={question.verb}
          action={(form) => carryOut(question, form)}
          onClose={() => ask(null)}
        >
          {question.verb === "Close" ? (
            <>
              <p>Close what your plan will not send again. You can reopen it later.</p>
              <Field label="Reason (the audit trail keeps it, so name no member)">
                <input name="reason" required maxLength={500} autoComplete="off" className="control" />
              </Field>
            </>
          ) : (
            <p>What you reopen waits again, from the day on which it first failed.</p>
          )}
        </ConfirmDialog>
      )}
    </>
  );
}
