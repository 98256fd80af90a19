"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { DAYS_TO_DECIDE, FIRST_START } from "@/lib/core/reference/table-change/change";
import { countOf } from "@/lib/core/values/words";
import type { RequestDraft } from "@/lib/server/requests/raise";
import { addressOf } from "../lists/address";
import { type ActionResult, resultOf } from "../shell/action-result";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { formatDay } from "../ui/format";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { AttachmentField, sendAttachment } from "./attach";
import { Refused, TextArea } from "./form-parts";
import { requestHref } from "./paths";

type Draft = Pick<RequestDraft, "day" | "suggestedFrom" | "reach" | "first">;

interface RequestFormProps {
  draft: Draft;
  raise(form: FormData): Promise<ActionResult<{ id: string }>>;
}

function suggestion({ reach: { covered, partial }, suggestedFrom }: Draft): string {
  const day = formatDay(suggestedFrom);
  if (covered === 0) return `${day} is this encounter's date of service.`;
  if (covered === 1) return `${day} is the date of service of the one pend that this would cover.`;
  return `${day} is the earliest date of service among ${partial ? "at least" : "the"} ${countOf(covered, "pend")} of your plan that this would cover.`;
}

export function RequestForm({ draft, raise }: RequestFormProps): ReactNode {
  const router = useRouter();
  const { mutate, isPending, isIdle, data } = useMutation({
    networkMode: "always",
    async mutationFn(form: FormData) {
      const file = form.get("file") as File;
      form.delete("file");
      const result = await resultOf(raise(form));
      if ("refused" in result) return result;
      // The request stands without its file, and its page offers to attach it again.
      const sent = !file.name || (await sendAttachment(result.value, file).then(Boolean, () => false));
      router.push(addressOf(requestHref(result.value), { attachment: sent ? undefined : "failed" }));
      return result;
    },
  });
  const isBusy = isPending || (data !== undefined && "value" in data);
  const first = draft.first && !isBusy && (
    <Notice tone="active" title="Your plan has already asked for this">
      <p>
        <Link href={requestHref(draft.first)}>{draft.first.title}</Link>, from{" "}
        {formatDay(draft.first.neededFrom)}.
        {draft.first.neededFrom > draft.day &&
          " That is too late for this encounter: withdraw it, then ask again."}
      </p>
    </Notice>
  );
  if (first && isIdle) return first;
  return (
    <form
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isBusy) mutate(new FormData(event.currentTarget));
      }}
    >
      <div className="space-y-1">
        <Field label="Needed from (date of service)">
          <input
            type="date"
            name="neededFrom"
            required
            min={FIRST_START}
            max={draft.day}
            defaultValue={draft.suggestedFrom}
            aria-describedby="suggested-start"
            className="control w-40"
          />
        </Field>
        <p id="suggested-start" className="text-xs text-muted">
          {suggestion(draft)}
        </p>
      </div>
      <TextArea
        name="explanation"
        label="Explanation"
        hint="What your research found, and why the table should allow it. Leave members' details out."
        required
        rows={4}
        maxLength={4000}
      />
      <TextArea
        name="references"
        label="References (optional)"
        hint="The manuals, bulletins or coding guidance that support it, with their sections."
        rows={2}
        maxLength={4000}
      />
      <AttachmentField />
      {first || <Refused result={data} />}
      <div className="flex flex-wrap items-center gap-3">
        <Button type="submit" variant="primary" disabled={isBusy}>
          {isBusy ? "Sending…" : "Send the request"}
        </Button>
        <p className="text-sm text-muted">The state answers within {DAYS_TO_DECIDE} days.</p>
      </div>
    </form>
  );
}
