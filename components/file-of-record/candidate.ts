import { fileOf, type QueuedFile } from "../precheck/check-queue";
import type { Candidate } from "./compare";

/** None for a file that could supersede nothing: one that is of another type, rejected, a test, or already sent. */
export function candidatesAmong(entries: readonly QueuedFile[]): Candidate[] {
  return entries.flatMap((entry) => {
    const { check, setup } = entry;
    if (check.step !== "checked" || !check.result.fileOfRecord || check.result.duplicateOf) return [];
    const { verdict, mode, type } = check.result.report;
    if (!setup.partner || !type || verdict === "rejected" || mode === "test") return [];
    return { id: check.result.key, file: fileOf(entry), setup, partnerId: setup.partner.id, type };
  });
}
