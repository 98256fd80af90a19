import { type CheckQueue, type QueuedFile, resultOf } from "../precheck/check-queue";
import { Fixing } from "./fixing";

/** The page on which files are fixed. */
export interface Desk {
  queue: CheckQueue;
  files: readonly QueuedFile[];
  onOpen(id: number): void;
  /** Nothing for a file that has not been sent, and on a page that sends none. */
  sent?(entry: QueuedFile): "under-way" | "dry-run" | "submitted" | undefined;
}

/** Nothing for a file that cannot be fixed here, unless it has been and that may be undone. */
export function fixingOf({ queue }: Desk, entry: QueuedFile): Fixing | undefined {
  const result = resultOf(entry);
  return result && (result.offers || entry.history) ? new Fixing(queue, entry, result) : undefined;
}

/** The portal has some of its records, and would take them for duplicates if the whole file came again. */
export function isTakenIn(desk: Desk, { entry, result }: Fixing): boolean {
  const isSent = result.duplicateOf !== null || desk.sent?.(entry) === "submitted";
  return isSent && !result.fileOfRecord && result.report.verdict !== "rejected";
}

export function mayChange(desk: Desk, fixing: Fixing): boolean {
  return !desk.sent?.(fixing.entry) && !isTakenIn(desk, fixing);
}

/** Sent alone, it would supersede the file that it came from. */
export function belongsInAnother(entry: QueuedFile): boolean {
  return entry.partOf !== undefined && resultOf(entry)?.fileOfRecord === true;
}
