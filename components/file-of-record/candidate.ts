import type { UploadTarget } from "@/lib/server/partners/upload-targets";
import { fileOf, type QueuedFile } from "../precheck/check-queue";
import type { Candidate } from "./compare";

/** None for a file that could supersede nothing: one that is of another type, rejected, a test, or already sent. */
export function candidatesAmong(
  entries: readonly QueuedFile[],
  targets: readonly UploadTarget[],
): Candidate[] {
  return entries.flatMap((entry) => {
    const { id, check, setup } = entry;
    if (check.step !== "checked" || check.result.duplicateOf) return [];
    const { verdict, mode, type } = check.result.report;
    const target = targets.find(({ partnerId }) => partnerId === setup.partner?.id);
    const taken = target?.types.find((each) => each.id === type);
    if (!target || !taken?.fileOfRecord || verdict === "rejected" || mode === "test") return [];
    return { id, file: fileOf(entry), setup, partnerId: target.partnerId, type: taken.id };
  });
}
