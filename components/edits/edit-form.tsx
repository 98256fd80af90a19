"use client";

import { useMutation } from "@tanstack/react-query";
import { type FormEvent, type ReactNode, useRef, useState } from "react";
import type { Schedule } from "@/lib/core/edits/settings";
import type { EditDetail } from "@/lib/server/edits/edits";
import type { EditPreview } from "@/lib/server/edits/preview";
import type { ChangeRequest } from "@/lib/server/edits/proposal";
import { type ActionResult, resultOf } from "../shell/action-result";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { Notice } from "../ui/notice";
import { Preview } from "./preview";
import { ScheduleFields } from "./schedule-fields";

interface EditFormProps {
  edit: EditDetail;
  setting: NonNullable<EditDetail["setting"]>;
  preview(request: ChangeRequest): Promise<ActionResult<EditPreview>>;
  save(request: ChangeRequest): Promise<ActionResult<void>>;
}

/** Only what has been previewed can be saved. */
export function EditForm({ edit, setting, preview, save }: EditFormProps): ReactNode {
  const { program, code, today } = edit;
  // A draft keeps what it was begun on, so that it can never overwrite a change that its author has not seen.
  const [draft, setDraft] = useState<{ schedule: Schedule; seen: string | null }>();
  const [note, setNote] = useState("");
  const outcome = useRef<HTMLDivElement>(null);
  const schedule = draft?.schedule ?? (edit.schedule as Schedule);
  const seen = draft ? draft.seen : setting.seen;
  const request = { program, code, seen, schedule: [...schedule], note };

  function startOverIfStale(result: ActionResult<unknown>): void {
    if ("refused" in result && result.refused.status === 409) setDraft(undefined);
  }

  const previewing = useMutation({
    networkMode: "always",
    mutationFn: (change: ChangeRequest) => resultOf(preview(change)),
    onSuccess: startOverIfStale,
  });
  const saving = useMutation({
    networkMode: "always",
    mutationFn: () => resultOf(save(request)),
    onSuccess(result) {
      startOverIfStale(result);
      // A value of undefined does not survive the trip from the server.
      if (!("refused" in result)) {
        setDraft(undefined);
        setNote("");
      }
      previewing.reset();
      outcome.current?.focus();
    },
  });

  function change(next: Schedule): void {
    setDraft({ schedule: next, seen });
    previewing.reset();
    saving.reset();
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    saving.reset();
    previewing.mutate(request);
  }

  function restore(): void {
    const byDefault = edit.byDefault as Schedule;
    change(byDefault);
    previewing.mutate({ ...request, schedule: [...byDefault] });
  }

  const previewed = previewing.data && "value" in previewing.data ? previewing.data.value : undefined;
  const last = saving.data ?? previewing.data;
  return (
    <>
      <form aria-label="Severity and dates" noValidate onSubmit={submit} className="space-y-3 p-4">
        {setting.because && <p className="max-w-3xl text-sm text-muted">{setting.because}</p>}
        <ScheduleFields schedule={schedule} effects={setting.effects} today={today} onChange={change} />
        <div className="flex flex-wrap items-center gap-2">
          <Button
            type="submit"
            variant={draft && !previewed ? "primary" : "plain"}
            disabled={previewing.isPending}
          >
            Preview the change
          </Button>
          {edit.changed && (
            <Button variant="quiet" disabled={previewing.isPending} onClick={restore}>
              Back to the default
            </Button>
          )}
          <p role="status" className="text-sm text-muted">
            {previewing.isPending && "Running the edits on recent encounters…"}
            {previewed && <span className="sr-only">The preview follows.</span>}
          </p>
        </div>
        {previewing.isPending && <progress aria-label="Previewing" className="max-w-sm" />}
        <div ref={outcome} tabIndex={-1}>
          {last && "refused" in last && <Notice tone="bad" role="alert" title={last.refused.message} />}
          {saving.data && !("refused" in saving.data) && (
            <Notice tone="good" role="status" title="Saved">
              The plans have been told, and any pends that this edit holds are being edited again.
            </Notice>
          )}
        </div>
      </form>
      {previewed && (
        <section aria-label="Preview" className="space-y-4 border-t p-4">
          <Preview preview={previewed} />
          <div className="flex max-w-3xl flex-wrap items-end gap-3">
            <div className="min-w-0 flex-1 basis-64">
              <Field label="Note to every plan (optional)">
                <input
                  className="control"
                  maxLength={300}
                  value={note}
                  onChange={({ target }) => setNote(target.value)}
                />
              </Field>
            </div>
            <Button variant="primary" disabled={saving.isPending} onClick={() => saving.mutate()}>
              Save and tell the plans
            </Button>
          </div>
        </section>
      )}
    </>
  );
}
