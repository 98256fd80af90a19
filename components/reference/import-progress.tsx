"use client";

import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { countOf } from "@/lib/core/values/words";
import type { ImportProgress as Progress } from "@/lib/server/reference/imports/view";
import { fetchJson } from "../shell/fetch-json";
import { formatCount } from "../ui/format";
import { IMPORTS_ROUTE } from "./paths";

const POLL_MS = 700;

const WORK: Partial<Record<Progress["status"], string>> = {
  reading: "Reading the file",
  comparing: "Comparing it with what is loaded",
  loading: "Loading",
};

function milestoneOf({ status, stalled }: Progress): string {
  return `${status} ${stalled}`;
}

/** Follows the work on an import, and has the page drawn again at each milestone. */
export function ImportProgress({ rendered }: { rendered: Progress }): ReactNode {
  const router = useRouter();
  const renderedAt = milestoneOf(rendered);
  const { data = rendered, error } = useQuery({
    queryKey: ["import", rendered.id, rendered.reading, renderedAt],
    queryFn: () => fetchJson<Progress>(`${IMPORTS_ROUTE}/${rendered.id}`),
    refetchInterval: POLL_MS,
    gcTime: 0,
  });
  const moved = milestoneOf(data) !== renderedAt;
  useEffect(() => {
    if (moved) router.refresh();
  }, [moved, data.status, router]);

  const { done, total } = moved ? { done: 1, total: 1 } : data;
  const work = WORK[rendered.status];
  const count =
    total > 0 ? `${formatCount(done)} of ${countOf(total, "row")}` : `${countOf(done, "row")} so far`;
  return (
    <div className="space-y-2 rounded-lg border bg-surface p-4">
      <p>
        <span className="font-medium">{work}…</span>{" "}
        {done > 0 && !moved && <span className="text-sm text-muted">{count}</span>}
      </p>
      <progress aria-label={work} max={total || undefined} value={total > 0 ? done : undefined} />
      <p className="text-sm text-muted">{error?.message ?? "You can leave this page. The work goes on."}</p>
    </div>
  );
}
