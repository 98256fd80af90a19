import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useEffect } from "react";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { fetchJson } from "../shell/fetch-json";

const WORKING_POLL_MS = 1000;
const WAITING_POLL_MS = 5000;

function milestoneOf({ stage, waitingFor, held, inCycle, started, failure }: SubmissionView): string {
  return `${stage} ${waitingFor} ${held} ${inCycle} ${started} ${failure?.attempts}`;
}

/** Follows a file until it is Final, and has the page drawn again whenever the file reaches a milestone. */
export function useLiveFile(rendered: SubmissionView): { file: SubmissionView; error: Error | null } {
  const router = useRouter();
  const renderedAt = milestoneOf(rendered);
  const { data = rendered, error } = useQuery({
    queryKey: ["file", rendered.id, renderedAt],
    queryFn: () => fetchJson<SubmissionView>(`/api/portal/files/${rendered.id}`),
    enabled: rendered.stage !== "final",
    refetchInterval: rendered.waitingFor ? WAITING_POLL_MS : WORKING_POLL_MS,
    gcTime: 0,
  });
  const reached = milestoneOf(data);
  useEffect(() => {
    if (reached !== renderedAt) router.refresh();
  }, [reached, renderedAt, router]);
  return { file: data, error };
}
