import { db } from "../db/client";
import type { Submission } from "../db/generated/client";
import { currentProgram } from "../partners/programs";
import { cutOffFor } from "./cut-off";

/** Where a file stands among its partner's for a cycle, in a type of which only the latest is processed. */
export interface FileOfRecordView {
  /** It is the one that its cycle processes, or has processed. */
  current: boolean;
  /** The cut-off up to which a later file takes its place. Null once none can. */
  until: string | null;
  /** The file whose place it took. For a dry run, the one whose place it would have taken. */
  supersedes: string | null;
  /** How many of that file's accepted records it lacks. */
  dropped: number;
  supersededBy: string | null;
}

export async function standingOf(file: Submission): Promise<FileOfRecordView | null> {
  if (!file.forRecord || file.stage === "uploaded") return null;
  const current = !file.dryRun && file.disposition === null;
  const open = current && file.stage === "validated" && file.cycleId === null;
  const cutOff = open ? await cutOffFor(db(), await currentProgram(file.program), file.uploadedAt) : null;
  return {
    current,
    until: cutOff && cutOff >= new Date() ? cutOff.toISOString() : null,
    supersedes: file.supersedesId,
    dropped: file.dropped,
    supersededBy: file.supersededById,
  };
}
