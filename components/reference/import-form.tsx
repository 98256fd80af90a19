"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { LIMITS } from "@/lib/core/limits";
import type { KindChoice } from "@/lib/server/reference/overview";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { formatSize } from "../ui/format";
import { Notice } from "../ui/notice";
import { fieldsOf, KindField, ReachFields, ReadingFields } from "./option-fields";
import { importHref } from "./paths";
import { sendImport } from "./send-import";

/** These are asked for on the import's page, and only if the file leaves them open. */
const ASKED_LATER: readonly string[] = ["dateOrder", "sheet"];

interface ImportFormProps {
  program: string | undefined;
  kinds: readonly KindChoice[];
  /** The list to start with. */
  first?: string;
}

export function ImportForm({ program, kinds, first }: ImportFormProps): ReactNode {
  const router = useRouter();
  const [chosen, choose] = useState(first);
  const [sent, setSent] = useState({ bytes: 0, of: 0 });
  const kind = kinds.find(({ id }) => id === chosen) ?? kinds[0]!;
  const offered = kind.options.filter((name) => !ASKED_LATER.includes(name));
  const { mutate, isPending, isSuccess, error } = useMutation({
    networkMode: "always",
    async mutationFn(form: HTMLFormElement) {
      const file = new FormData(form).get("file") as File;
      if (file.size > LIMITS.fileBytes) {
        throw new Error(`A file can be at most ${formatSize(LIMITS.fileBytes)}. Import it in parts.`);
      }
      setSent({ bytes: 0, of: file.size });
      return sendImport(file, { ...fieldsOf(form), program }, (bytes) => setSent({ bytes, of: file.size }));
    },
    onSuccess: (id) => router.push(importHref(id)),
  });
  const busy = isPending || isSuccess;

  return (
    <form
      className="space-y-3 p-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (!busy) mutate(event.currentTarget);
      }}
    >
      <div className="flex flex-wrap items-end gap-2.5">
        <KindField kinds={kinds} value={kind.id} onChange={choose} />
        <Field label="File">
          <input
            type="file"
            name="file"
            required
            className="control w-80 pl-0 text-sm file:mr-2.5 file:h-full file:cursor-pointer file:border-r file:border-line file:bg-sunken file:px-3 file:font-medium"
          />
        </Field>
        <ReadingFields offered={offered} />
      </div>
      <p className="max-w-4xl text-sm text-muted">{kind.about}</p>
      <div key={kind.id}>
        <ReachFields offered={offered} />
      </div>
      {error && (
        <Notice tone="bad" role="alert" title="The file was not taken">
          {error.message}
        </Notice>
      )}
      <div className="flex flex-wrap items-center gap-3">
        <Button type="submit" variant="primary" disabled={busy}>
          Preview
        </Button>
        {busy ? (
          <div className="w-64 max-w-full text-xs text-muted">
            <progress aria-label="Sending the file" max={sent.of} value={sent.bytes} />
            Sent {formatSize(sent.bytes)} of {formatSize(sent.of)}
          </div>
        ) : (
          <p className="text-sm text-muted">Nothing changes until you have seen the preview and loaded it.</p>
        )}
      </div>
    </form>
  );
}
