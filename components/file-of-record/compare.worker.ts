import { checkFile } from "@/lib/core/check";
import type { DroppedRecord, StandingRecord } from "@/lib/core/tracking/file-of-record";
import { clockIn } from "@/lib/core/values/day";
import { loadProgram } from "@/lib/programs";
import type { CheckSetup } from "../precheck/messages";
import { readBlob } from "../precheck/read-blob";
import { fetchJson } from "../shell/fetch-json";

export interface CompareRequest {
  file: File;
  setup: CheckSetup;
  /** The ID of the file of record. */
  earlierId: string;
}

export type CompareMessage = { dropped: DroppedRecord[] } | { failure: string };

/** The earlier file's records come here, so that nothing of the new file leaves the computer. */
async function droppedBy({ file, setup, earlierId }: CompareRequest): Promise<DroppedRecord[]> {
  // A worker's own address may be a blob's, against which no path resolves.
  const standing = await fetchJson<StandingRecord[]>(
    `${location.origin}/api/portal/files/${earlierId}/standing-records`,
  );
  const lacking = new Set(standing.map(({ identity }) => identity));
  const program = await loadProgram(setup.programId, setup.settings);
  await checkFile(program, readBlob(file), {
    asOf: clockIn(program.timeZone, new Date()).day,
    plan: setup.partner?.plan,
    listener: { record: ({ tracked }) => tracked && lacking.delete(tracked.identity) },
  });
  return standing.filter(({ identity }) => lacking.has(identity)).sort((a, b) => a.line - b.line);
}

const send: (message: CompareMessage) => void = (message) => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<CompareRequest>) => {
  droppedBy(data).then(
    (dropped) => send({ dropped }),
    (error: unknown) => send({ failure: error instanceof Error ? error.message : String(error) }),
  );
});
