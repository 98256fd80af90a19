import type { QueueQuery } from "./address";

export function queueHref(query: QueueQuery): string {
  const search = new URLSearchParams(query);
  return search.size > 0 ? `/pends?${search}` : "/pends";
}

/** An encounter's page, with the queue that it was opened from. The version keeps its place there. */
export function pendHref(
  { crn, program, version }: { crn: string; program: string; version: number },
  query: QueueQuery,
): string {
  const queue = String(new URLSearchParams({ ...query, version: String(version) }));
  return `/encounters/${crn}?${new URLSearchParams({ program, queue })}`;
}
