"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { FieldError } from "@/lib/server/refusal";
import { addressOf } from "../lists/address";
import { Rows } from "../lists/rows";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { Notice } from "../ui/notice";
import { Panel } from "../ui/panel";
import { bulkHref, SHEETS_ROUTE } from "./words";

type Answer = { id: string } | { detail: string; errors?: FieldError[] };

const NOT_SENT =
  "The file could not be sent. If you saved it after choosing it, choose it again. Otherwise check your connection.";

interface ImportFormProps {
  programs: readonly { id: string; name: string }[];
  megabytes: number;
}

export function ImportForm({ programs, megabytes }: ImportFormProps): ReactNode {
  const router = useRouter();
  const { mutate, isPending, data } = useMutation({
    networkMode: "always",
    async mutationFn(form: FormData): Promise<Answer> {
      const file = form.get("file") as File;
      if (file.size > megabytes * 1024 ** 2)
        return { detail: `A sheet can be at most ${megabytes} MB. Split it.` };
      const query = { name: file.name, program: form.get("program")?.toString() };
      const headers = { "Content-Type": "application/octet-stream" };
      return fetch(addressOf(`${SHEETS_ROUTE}/import`, query), { method: "POST", headers, body: file })
        .then((response) => response.json() as Promise<Answer>)
        .catch(() => ({ detail: NOT_SENT }));
    },
    onSuccess(answer) {
      if ("id" in answer) router.push(bulkHref(answer.id));
    },
  });
  const refused = data && "detail" in data ? data : undefined;
  const busy = isPending || (data && !refused);
  return (
    <>
      <form
        className="flex flex-wrap items-end gap-2.5 rounded-lg border bg-surface p-4"
        onSubmit={(event) => {
          event.preventDefault();
          if (!busy) mutate(new FormData(event.currentTarget));
        }}
      >
        {programs.length > 1 && (
          <Field label="Program">
            <select name="program" className="control">
              {programs.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </select>
          </Field>
        )}
        <Field label="File">
          <input
            type="file"
            name="file"
            required
            className="control w-80 max-w-full pl-0 text-sm file:mr-2.5 file:h-full file:cursor-pointer file:border-r file:border-line file:bg-sunken file:px-3 file:font-medium"
          />
        </Field>
        <Button type="submit" variant="primary" disabled={busy}>
          Preview
        </Button>
        <div className="w-full text-sm text-muted">
          {busy ? (
            <progress aria-label="Reading the file" />
          ) : (
            "Nothing changes until you confirm the preview."
          )}
        </div>
      </form>
      {refused && (
        <Notice tone="bad" role="alert" title="The file was not taken">
          {refused.detail}
        </Notice>
      )}
      {refused?.errors && (
        <Panel title="Errors" note="Put these right, save the file, and choose it again.">
          <Rows
            label="Errors by line"
            columns={[
              { heading: "Where", cell: ({ path }) => path || "The file" },
              {
                heading: "What is wrong",
                cell: ({ message }) => <p className="whitespace-normal">{message}</p>,
              },
            ]}
            rows={refused.errors}
            keyOf={(_, place) => String(place)}
          />
        </Panel>
      )}
    </>
  );
}
