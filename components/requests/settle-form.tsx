"use client";

import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { OverrideReason } from "@/lib/core/encounter/override-reasons";
import { type ActionResult, resultOf } from "../shell/action-result";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { fieldsOf, Refused, TextArea } from "./form-parts";

const DECISIONS = {
  "set-aside": {
    label: "Set the edit aside",
    effect: "Both claims count. This one is edited again at once.",
  },
  uphold: { label: "Uphold the pend", effect: "It leaves this queue, and the plan is told to void it." },
};
type Decision = keyof typeof DECISIONS;

interface SettleFormProps {
  /** None, once there is nothing to decide. */
  offered: readonly Decision[];
  reasons: readonly OverrideReason[];
  settle(form: FormData): Promise<ActionResult<unknown>>;
}

export function SettleForm({ offered, reasons, settle }: SettleFormProps): ReactNode {
  const [chosen, choose] = useState<Decision>();
  const [round, setRound] = useState(0);
  const { mutate, isPending, data } = useMutation({
    networkMode: "always",
    mutationFn: (form: FormData) => resultOf(settle(form)),
    onSuccess(result) {
      if ("refused" in result) return;
      choose(undefined);
      setRound(round + 1);
    },
  });
  if (offered.length === 0) return <Refused result={data} />;
  return (
    <form
      key={round}
      aria-label="Decision"
      className="space-y-4 rounded-lg border bg-surface p-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutate(fieldsOf(event));
      }}
    >
      <fieldset className="space-y-1.5">
        <legend className="text-lg font-semibold">
          {offered.length > 1 ? "Decide" : "Change the decision"}
        </legend>
        {offered.map((decision) => (
          <label key={decision} className="flex min-h-6 items-baseline gap-2">
            <input type="radio" name="decision" value={decision} required onChange={() => choose(decision)} />
            <span>
              <span className="font-medium">{DECISIONS[decision].label}.</span> {DECISIONS[decision].effect}
            </span>
          </label>
        ))}
      </fieldset>
      {chosen === "set-aside" && (
        <Field label="Reason">
          <select name="reason" required defaultValue="" className="control w-full max-w-md">
            <option value="">Choose a reason</option>
            {reasons.map(({ code, title }) => (
              <option key={code} value={code}>
                {code}: {title}
              </option>
            ))}
          </select>
        </Field>
      )}
      <TextArea
        name="comment"
        label="Comment"
        hint="The plan reads this comment. Say nothing of the other claim: not its plan, its numbers or its amounts."
        required
        maxLength={2000}
      />
      <Refused result={data} />
      <Button type="submit" variant="primary" disabled={isPending}>
        Save the decision
      </Button>
    </form>
  );
}
