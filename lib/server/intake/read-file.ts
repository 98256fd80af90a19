import { setImmediate } from "node:timers/promises";
import { FileCheck, HEAD_BYTES, statedMode, type CheckResult } from "@/lib/core/check";
import type { CheckContext } from "@/lib/core/file-type";
import type { Program } from "@/lib/core/program";
import type { Note } from "@/lib/core/x12/notes";
import { readAhead } from "../batches";
import type { Submission } from "../db/generated/client";
import { planOf } from "../partners/partners";
import { dayIn } from "../partners/programs";
import { ControlNumbers } from "../search/control-numbers";
import { store } from "../storage/store";
import { writeText } from "../streams";
import { earlierFiles } from "./earlier-files";
import { readingKey } from "./keys";
import { Rejections } from "./rejections";
import { readSpool } from "./spool";
import { Staging } from "./staging";

interface ReadFile extends CheckResult, Pick<Staging, "claims" | "others"> {
  rejections: Rejections;
  controlNumbers: ControlNumbers;
}

/** Checks the stored bytes, sending records to the database and notes to the store as they come. */
export async function readFile(file: Submission, program: Program): Promise<ReadFile> {
  const staging = await Staging.begin(file);
  const rejections = new Rejections(file);
  const controlNumbers = new ControlNumbers();
  const notes: string[] = [];
  const takeNotes = (): Buffer => Buffer.from(notes.splice(0).join(""));
  const check = new FileCheck(program, {
    ...(await contextOf(file, program)),
    size: Number(file.size),
    listener: {
      record(record) {
        staging.add(record);
        rejections.addRecord(record);
      },
      finding: (finding) => rejections.notice(finding),
      recordsRejected: (first, last) => staging.drop(first, last, rejections.ofFile ?? rejections.ofBatch),
      note(note) {
        notes.push(`${JSON.stringify(note)}\n`);
        controlNumbers.notice(note as Note);
      },
    },
  });

  const spool = await store().create(readingKey(file, "notes"));
  try {
    for await (const bytesRead of readAhead(feed(check, store().read(file.storeKey)))) {
      await spool.write(takeNotes());
      await rejections.write();
      await staging.write(bytesRead);
    }
    const result = check.finish();
    if (result.report.verdict === "rejected") staging.drop(1, Infinity, rejections.ofFile);
    await staging.finish(Number(file.size), rejections);
    await rejections.close();
    await writeText(readingKey(file, "index"), [JSON.stringify(result.index)]);
    await spool.write(takeNotes());
    await spool.close();
    return { ...result, claims: staging.claims, others: staging.others, rejections, controlNumbers };
  } catch (error) {
    await spool.abort();
    await rejections.abort();
    throw error;
  }
}

async function contextOf(file: Submission, program: Program): Promise<CheckContext> {
  const context = {
    asOf: dayIn(program, file.uploadedAt),
    plan: await planOf(file.partnerId),
    mode: file.statedMode ?? undefined,
    fileName: file.name,
  };
  const mode = await statedMode(program, store().read(file.storeKey, 0, HEAD_BYTES), context);
  const earlier = await earlierFiles(file.partnerId, mode);
  return { ...context, earlierInterchanges: earlier.flatMap(({ interchanges }) => interchanges) };
}

/** Checking never waits, so it is done in slices, between which a write that is under way can move on. */
const SLICE_BYTES = 32 * 1024;

/** Yields the number of bytes checked so far, after each chunk. */
async function* feed(check: FileCheck, chunks: AsyncIterable<Uint8Array>): AsyncIterable<number> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      check.push(chunk.subarray(at, at + SLICE_BYTES));
      await setImmediate();
    }
    if (check.refused) return;
    yield check.progress().bytes;
  }
}

export function notesOf(file: Submission): AsyncIterable<unknown> {
  return readSpool(readingKey(file, "notes"));
}
