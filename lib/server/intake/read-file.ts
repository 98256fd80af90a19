import { setImmediate } from "node:timers/promises";
import type { Content } from "@/lib/core/certification/letter";
import { FileCheck, statedMode, type CheckResult } from "@/lib/core/check";
import type { CheckContext } from "@/lib/core/file-type";
import type { Mode } from "@/lib/core/plan";
import type { Program } from "@/lib/core/program";
import type { Note } from "@/lib/core/x12/notes";
import { readAhead } from "../batches";
import { contentOf } from "../certification/intake";
import type { Submission } from "../db/generated/client";
import { productionRefusal } from "../onboarding/production";
import { planOf } from "../partners/partners";
import { dayIn } from "../partners/programs";
import { ControlNumbers } from "../search/control-numbers";
import { nameEditsFor } from "../sftp/submissions";
import { store } from "../storage/store";
import { writeText } from "../streams";
import { discardTracked } from "../tracking/staged";
import { TrackedStaging } from "../tracking/staging";
import { earlierFiles } from "./earlier-files";
import { readingKey } from "./keys";
import { Rejections } from "./rejections";
import { readSpool } from "./spool";
import { Staging } from "./staging";

interface ReadFile extends CheckResult, Pick<Staging, "claims" | "others"> {
  /** How many records are staged to be applied. Null unless the file's type has `tracking`. */
  tracked: number | null;
  rejections: Rejections;
  controlNumbers: ControlNumbers;
  contains: Set<Content>;
  /**
   * Production is not open for its type, or it came by SFTP under a wrong name. It gets no acknowledgment, which
   * would say that its claims were taken.
   */
  refused: boolean;
}

/** Checks the stored bytes, sending records to the database and notes to the store as they come. */
export async function readFile(file: Submission, program: Program): Promise<ReadFile> {
  const staging = await Staging.begin(file);
  await discardTracked(file);
  const { context, mode } = await contextOf(file, program);
  const tracked = new TrackedStaging({ ...file, mode }, program);
  const rejections = new Rejections(file);
  const controlNumbers = new ControlNumbers();
  const contains = new Set<Content>();
  const notes: unknown[] = [];
  const rejectFor = await nameEditsFor(file, program);
  const check = new FileCheck(program, {
    ...context,
    rejectFor,
    size: Number(file.size),
    listener: {
      record(record) {
        if (record.tracked) return tracked.add(record.tracked);
        staging.add(record);
        rejections.addRecord(record);
        if (record.claim) contains.add(contentOf(record.claim.encounter));
      },
      finding: (finding) => rejections.notice(finding),
      recordsRejected: (first, last) => staging.drop(first, last, rejections.ofFile ?? rejections.ofBatch),
      note(note) {
        notes.push(check.fileType?.tracking ? note : JSON.stringify(note));
        if (check.fileType?.source.format === "x12") controlNumbers.notice(note as Note);
      },
    },
  });

  const spool = await store().create(readingKey(file, "notes"));
  /** A tracked record is its own note, so it is screened first. Reading goes on meanwhile, and adds to neither. */
  async function writeNotes(): Promise<void> {
    const taken = notes.splice(0);
    const isTracking = check.fileType?.tracking !== undefined;
    await tracked.write(check);
    const lines = taken.map((note) => `${isTracking ? JSON.stringify(note) : note}\n`);
    await spool.write(Buffer.from(lines.join("")));
  }
  try {
    for await (const bytesRead of readAhead(feed(check, readAhead(store().read(file.storeKey)), tracked))) {
      await writeNotes();
      await rejections.write();
      await staging.write(bytesRead);
    }
    check.end();
    await writeNotes();
    const { type, mode: flagged } = check.progress();
    const isLive = (flagged ?? mode) === "production" && !file.dryRun;
    const refusal = type && isLive ? await productionRefusal(file.partnerId, type, context.asOf) : undefined;
    if (refusal) check.addFindings([refusal], false);
    const result = check.finish();
    result.report.skipped = tracked.stillSkipped(result.report.skipped);
    if (result.report.verdict === "rejected") staging.drop(1, Infinity, rejections.ofFile);
    await staging.finish(Number(file.size), rejections);
    await rejections.close();
    await writeText(readingKey(file, "index"), [JSON.stringify(result.index)]);
    await spool.close();
    const toApply = result.report.verdict === "rejected" ? 0 : tracked.accepted;
    const { claims, others } = staging;
    return {
      ...result,
      claims,
      others,
      tracked: result.fileType?.tracking ? toApply : null,
      rejections,
      controlNumbers,
      contains,
      refused: refusal !== undefined || result.report.causes.some(({ code }) => rejectFor?.includes(code)),
    };
  } catch (error) {
    await spool.abort();
    await rejections.abort();
    throw error;
  }
}

async function contextOf(file: Submission, program: Program): Promise<{ context: CheckContext; mode: Mode }> {
  const context = {
    asOf: dayIn(program, file.uploadedAt),
    plan: await planOf(file.partnerId),
    mode: file.statedMode ?? undefined,
    fileName: file.name,
  };
  const mode = await statedMode(program, store().read(file.storeKey), context);
  const earlier = await earlierFiles(file.partnerId, mode);
  return {
    context: { ...context, earlierInterchanges: earlier.flatMap(({ interchanges }) => interchanges) },
    mode,
  };
}

/** Checking never waits, so it is done in slices, between which a write that is under way can move on. */
const SLICE_BYTES = 32 * 1024;

/** A chunk of a zip holds many times the records of a plain one, so they are written after this much text too. */
const UNPACKED_BYTES = 1024 * 1024;

/** Yields the number of bytes read so far, after each chunk and whenever a batch of records is ready. */
async function* feed(
  check: FileCheck,
  chunks: AsyncIterable<Uint8Array>,
  tracked: TrackedStaging,
): AsyncIterable<number> {
  for await (const chunk of chunks) {
    let written = check.bytesChecked;
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      check.push(chunk.subarray(at, at + SLICE_BYTES));
      await setImmediate();
      if (!tracked.full && check.bytesChecked - written <= UNPACKED_BYTES) continue;
      written = check.bytesChecked;
      yield check.progress().bytes;
    }
    if (check.refused) return;
    yield check.progress().bytes;
  }
}

export function notesOf(file: Submission): AsyncIterable<unknown> {
  return readSpool(readingKey(file, "notes"));
}
