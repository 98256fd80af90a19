import type { QueryClient } from "@tanstack/react-query";
import type { DroppedRecord } from "@/lib/core/tracking/file-of-record";
import type { WaitingFile } from "@/lib/server/tracking/file-of-record";
import { fetchJson } from "../shell/fetch-json";
import type { CompareMessage, CompareRequest } from "./compare.worker";

/** A checked file that would become its partner's file of record. */
export interface Candidate extends Omit<CompareRequest, "earlierId"> {
  /** That of its check. */
  id: string;
  partnerId: string;
  type: string;
}

export interface Comparison extends WaitingFile {
  dropped: DroppedRecord[];
}

/** Which file is of record is asked each time, since a colleague may just have sent one. Each is read only once. */
export async function compare(
  client: QueryClient,
  { id, partnerId, type, ...request }: Candidate,
): Promise<Comparison> {
  const waiting = await fetchJson<WaitingFile>(
    `/api/portal/plans/${encodeURIComponent(partnerId)}/file-of-record?${new URLSearchParams({ type })}`,
  );
  if (!waiting.file) return { ...waiting, dropped: [] };
  const earlierId = waiting.file.id;
  const dropped = await client.fetchQuery({
    queryKey: ["dropped", id, earlierId],
    queryFn: () => inWorker({ ...request, earlierId }),
    staleTime: Infinity,
    networkMode: "always",
    retry: false,
  });
  return { ...waiting, dropped };
}

function inWorker(request: CompareRequest): Promise<DroppedRecord[]> {
  const worker = new Worker(new URL("./compare.worker.ts", import.meta.url), { type: "module" });
  return new Promise<DroppedRecord[]>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<CompareMessage>): void =>
      "dropped" in data ? resolve(data.dropped) : reject(new Error(data.failure));
    worker.onerror = (): void => reject(new Error("The comparison did not start. Check your connection."));
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}
