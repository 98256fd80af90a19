"use client";

import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { ImportView } from "@/lib/server/reference/imports/view";
import type { KindChoice } from "@/lib/server/reference/overview";
import { type ActionResult, resultOf } from "../shell/action-result";
import { Button } from "../ui/button";
import { fieldsOf, KindField, ReachFields, ReadingFields } from "./option-fields";

interface RereadFormProps {
  file: Pick<ImportView, "kind" | "options">;
  kinds: readonly KindChoice[];
  /** Whether an error waits for an answer here. */
  asked: boolean;
  action(fields: Record<string, string>): Promise<ActionResult<void>>;
}

/** Has the stored file read in another way, with no second upload. */
export function RereadForm({ file, kinds, asked, action }: RereadFormProps): ReactNode {
  const [chosen, choose] = useState<string>(file.kind);
  const offered = kinds.find(({ id }) => id === chosen)!.options;
  const { mutate, isPending, data } = useMutation({
    networkMode: "always",
    mutationFn: (form: HTMLFormElement) => resultOf(action(fieldsOf(form))),
  });
  return (
    <form
      className="space-y-3 p-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutate(event.currentTarget);
      }}
    >
      <div className="flex flex-wrap items-end gap-2.5">
        <KindField kinds={kinds} value={chosen} onChange={choose} />
        <ReadingFields offered={offered} given={file.options} />
      </div>
      <div>
        <ReachFields offered={offered} given={file.options} />
      </div>
      <div className="flex flex-wrap items-center gap-3">
        <Button type="submit" variant={asked ? "primary" : "plain"} disabled={isPending}>
          Read it again
        </Button>
        {data && "refused" in data && (
          <p role="alert" className="text-sm text-bad">
            {data.refused.message}
          </p>
        )}
      </div>
    </form>
  );
}
