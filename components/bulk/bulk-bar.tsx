"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { countOf } from "@/lib/core/values/words";
import type { Offer } from "@/lib/server/bulk/offer";
import type { PendSelection } from "@/lib/server/pends/selection";
import { saveFile } from "../exports/save-file";
import { fetchJson, refusalIn } from "../shell/fetch-json";
import { Button } from "../ui/button";
import { ConfirmDialog } from "../ui/confirm-button";
import { Link } from "../ui/link";
import { CHANGE_FIELDS, changeIn, type ChangeKind } from "./change-fields";
import { BULK_ROUTE, bulkHref, IMPORT_PATH, SHEETS_ROUTE } from "./words";

interface BulkBarProps {
  selection: PendSelection;
  count: number;
}

const KINDS: Record<ChangeKind, { button: string; title: string }> = {
  suggested: { button: "Take suggested fixes", title: "Take the suggested fixes for" },
  set: { button: "Set a field", title: "Set a field on" },
  override: { button: "Override", title: "Override an edit on" },
  void: { button: "Void", title: "Void" },
};

/** A filter can name a member, so it goes in the body. */
function posting(body: object): RequestInit {
  return { method: "POST", body: JSON.stringify(body) };
}

async function downloadSheet(selection: PendSelection): Promise<void> {
  const response = await fetch(`${SHEETS_ROUTE}/export`, posting(selection)).catch(() => undefined);
  if (!response?.ok) throw new Error(refusalIn((await response?.text()) ?? ""));
  saveFile(await response.blob(), "pends.xlsx");
}

/** What can be done to the pends that are selected in the queue. Each leads to a preview. */
export function BulkBar({ selection, count }: BulkBarProps): ReactNode {
  const router = useRouter();
  const [kind, setKind] = useState<ChangeKind>();
  const offer = useMutation({
    networkMode: "always",
    mutationFn: () => fetchJson<Offer>(`${BULK_ROUTE}/offer`, posting(selection.filter)),
  });
  const sheet = useMutation({ networkMode: "always", mutationFn: () => downloadSheet(selection) });
  const refusal = (offer.error ?? sheet.error)?.message;
  const Fields = kind && CHANGE_FIELDS[kind];

  return (
    <>
      {(Object.keys(KINDS) as ChangeKind[]).map((each) => (
        <Button
          key={each}
          aria-haspopup="dialog"
          onClick={() => offer.mutate(undefined, { onSuccess: () => setKind(each) })}
        >
          {KINDS[each].button}
        </Button>
      ))}
      <Button disabled={sheet.isPending} onClick={() => sheet.mutate()}>
        {sheet.isPending ? "Exporting…" : "Export to fix"}
      </Button>
      {sheet.isSuccess && (
        <p role="status" className="text-sm">
          Filled it in?{" "}
          <Link href={IMPORT_PATH} className="link underline">
            Import it
          </Link>
          .
        </p>
      )}
      {refusal && (
        <p role="alert" className="text-sm font-medium text-bad">
          {refusal}
        </p>
      )}
      {Fields && offer.data && (
        <ConfirmDialog
          title={`${KINDS[kind].title} ${countOf(count, "pend")}`}
          confirm="Preview"
          onClose={() => setKind(undefined)}
          action={(form) =>
            fetchJson<{ id: string }>(
              BULK_ROUTE,
              posting({ pends: selection, change: changeIn(kind, form) }),
            ).then(
              ({ id }) => ({ value: router.push(bulkHref(id)) }),
              ({ message }: Error) => ({ refused: { message } }),
            )
          }
        >
          <Fields offer={offer.data} code={selection.filter.code} />
          <p className="text-sm text-muted">Nothing changes until you confirm the preview.</p>
        </ConfirmDialog>
      )}
    </>
  );
}
