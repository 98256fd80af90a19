"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { FIRST_START } from "@/lib/core/reference/table-change/change";
import type { Day } from "@/lib/core/values/day";
import { addressOf } from "../lists/address";
import { type ActionResult, resultOf } from "../shell/action-result";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { fieldsOf, Refused, TextArea } from "./form-parts";
import { requestHref } from "./paths";

interface DecisionFormProps {
  id: string;
  isOpen: boolean;
  startsOn: Day;
  decide(form: FormData): Promise<ActionResult<unknown>>;
  /** What approval from `startsOn` would do. */
  children: ReactNode;
}

/** It stays on the page of a closed request, to tell an operator whose decision came second. */
export function DecisionForm({ id, isOpen, startsOn, decide, children }: DecisionFormProps): ReactNode {
  const router = useRouter();
  const { mutate, isPending, data } = useMutation({
    networkMode: "always",
    mutationFn: (form: FormData) => resultOf(decide(form)),
  });
  if (!isOpen) return <Refused result={data} />;
  return (
    <form
      className="space-y-5"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutate(fieldsOf(event));
      }}
    >
      {children}
      <section aria-label="Decision" className="space-y-4 rounded-lg border bg-surface p-4">
        <Field label="Starts on (date of service)">
          <input
            type="date"
            name="startsOn"
            required
            min={FIRST_START}
            max="9999-12-31"
            defaultValue={startsOn}
            className="control w-40"
            // Enter would press Approve.
            onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
            onChange={({ target }) => {
              if (target.validity.valid)
                router.replace(addressOf(requestHref({ id }), { startsOn: target.value }), { scroll: false });
            }}
          />
        </Field>
        <TextArea
          name="feedback"
          label="Feedback"
          hint="The plan that asked reads this, whichever you decide. Say nothing of other plans."
          required
          maxLength={4000}
        />
        <Refused result={data} />
        <div className="flex flex-wrap items-center gap-2">
          <Button type="submit" name="decision" value="approve" variant="primary" disabled={isPending}>
            Approve
          </Button>
          <Button type="submit" name="decision" value="decline" disabled={isPending}>
            Decline
          </Button>
          <p role="status" className="text-sm text-muted">
            {isPending ? "Saving your decision…" : "Approval changes the table for every plan."}
          </p>
        </div>
      </section>
    </form>
  );
}
