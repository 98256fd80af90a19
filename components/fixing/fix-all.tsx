import { type ReactNode, useState } from "react";
import type { Cause } from "@/lib/core/edits/finding";
import type { Field } from "@/lib/core/fixing/editor";
import { countOf } from "@/lib/core/values/words";
import { editLabel } from "../encounters/edit-words";
import { Notice } from "../ui/notice";
import { ChangeTable } from "./change-table";
import type { Fixing } from "./fixing";
import type { Order } from "./history";
import { PreviewDialog } from "./preview";
import { effectOf, rowNoun } from "./words";

const EXAMPLES = 4;

interface FixAllProps {
  fixing: Fixing;
  cause: Cause;
  /** At least one. */
  orders: readonly Order[];
  /** Of the fields that may change. */
  kinds: readonly Field["kind"][];
  onClose(): void;
}

/** One fix for every finding of a cause. */
export function FixAll({ fixing, cause, orders, kinds, onClose }: FixAllProps): ReactNode {
  const [order, choose] = useState(orders[0]!);
  const kind = kinds.find((each) => each === "amount" || each === "clinical");
  const noun = rowNoun(fixing.result);
  return (
    <PreviewDialog
      fixing={fixing}
      title={`Fix ${countOf(cause.count, "finding")} at once`}
      order={order}
      confirm={(step) => (step ? `Change ${countOf(step.changedRows, noun)}` : "Change")}
      onClose={onClose}
      outcome={(step) => (
        <>
          <p>
            <b className="font-semibold">{countOf(step.changedRows, noun)} will change.</b>{" "}
            {effectOf(step, step.result)}.
          </p>
          <ChangeTable label="Examples" noun={noun} changes={step.changes.slice(0, EXAMPLES)} />
        </>
      )}
    >
      <fieldset className="space-y-1">
        <legend className="mb-1 text-sm text-muted">{editLabel(cause)}</legend>
        {orders.map((each) => (
          <label key={each.title} className="flex min-h-6 items-start gap-2 wrap-anywhere">
            <input
              type="radio"
              name="order"
              className="mt-0.75 size-4 shrink-0"
              checked={each === order}
              onChange={() => choose(each)}
            />
            {each.title}
          </label>
        ))}
      </fieldset>
      {kind && (
        <Notice tone="waiting" title={`This changes ${kind === "amount" ? "amounts" : "clinical codes"}`}>
          Go ahead only if your own records bear the new values out.
        </Notice>
      )}
    </PreviewDialog>
  );
}
