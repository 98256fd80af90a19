"use client";

import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { countOf } from "@/lib/core/values/words";
import type { BulkProgress as Progress } from "@/lib/server/bulk/view";
import { fetchJson } from "../shell/fetch-json";
import { formatCount } from "../ui/format";
import { BULK_ROUTE } from "./words";

const POLL_MS = 400;

/** Follows the work, and has the page drawn again when it ends or stops. */
export function BulkProgress({ rendered }: { rendered: Progress }): ReactNode {
  const { id, status, stalled, total } = rendered;
  const { refresh } = useRouter();
  const { data = rendered, error } = useQuery({
    queryKey: ["bulk-change", id, status, stalled],
    queryFn: () => fetchJson<Progress>(`${BULK_ROUTE}/${id}`),
    refetchInterval: POLL_MS,
    gcTime: 0,
  });
  const moved = data.status !== status || data.stalled !== stalled;
  useEffect(() => {
    if (moved) refresh();
  }, [moved, data.status, refresh]);

  const work = status === "running" ? "Making the changes" : "Trying the change on each encounter";
  return (
    <div className="space-y-2 rounded-lg border bg-surface p-4">
      <p className="font-medium">{work}…</p>
      <progress aria-label={work} max={total} value={data.done || undefined} />
      <p className="text-sm text-muted">
        {error?.message ??
          `${formatCount(data.done)} of ${countOf(total, "encounter")}. You can leave this page. The work goes on.`}
      </p>
    </div>
  );
}
