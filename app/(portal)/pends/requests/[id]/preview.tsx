import type { ReactNode } from "react";
import { ReachRows } from "@/components/requests/reach-rows";
import { TableChange } from "@/components/requests/table-change";
import type { Actor } from "@/lib/server/auth/actor";
import { Refusal } from "@/lib/server/refusal";
import { previewRequest } from "@/lib/server/requests/decide";

interface PreviewProps {
  actor: Actor;
  id: string;
  startsOn: string;
  /** Its edit denies, where others pend. */
  denies: boolean;
}

export async function Preview({ actor, id, startsOn, denies }: PreviewProps): Promise<ReactNode> {
  const preview = await previewRequest(actor, id, { startsOn }).catch((error: unknown) => {
    if (error instanceof Refusal) return error;
    throw error;
  });
  if (preview instanceof Refusal) return <p className="p-4 font-medium text-bad">{preview.message}</p>;
  return (
    <>
      <div className="space-y-3 border-b p-4 last:border-0">
        <TableChange table={preview.table} />
        {denies && (
          <p>This edit denies, and a denial is final. After approval, plans send those claims again.</p>
        )}
      </div>
      {(!denies || preview.plans.some(({ covered }) => covered > 0)) && <ReachRows plans={preview.plans} />}
    </>
  );
}
