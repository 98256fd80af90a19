import type { FileCheck } from "@/lib/core/check";
import type { DataSet } from "@/lib/core/edits/edit";
import type { Program } from "@/lib/core/program";
import { isRejected } from "@/lib/core/tracking/book";
import { screenRecords } from "@/lib/core/tracking/screening";
import type { TrackedRecord } from "@/lib/core/tracking/tracking";
import { BATCH, batchesOf } from "../batches";
import { bulkQuery, db } from "../db/client";
import { Prisma, type Submission } from "../db/generated/client";
import { LaterReading } from "../intake/reading";
import { currentEdition } from "../reference/editions";
import { openBook } from "./open-book";
import { contextFor, trackingRules, type TrackingRules } from "./rules";
import { insertRecords } from "./staged";

/** Screens a tracking file's records as they are read, and holds them until the file's turn. */
export class TrackedStaging {
  /** Those that neither reading nor `screen` has rejected. */
  accepted = 0;
  private waiting: TrackedRecord[] = [];
  private rules: TrackingRules | undefined;

  /** The file must have the mode that its head states. */
  constructor(
    private readonly file: Submission,
    private readonly program: Program,
  ) {}

  /** Lines can be so short that one chunk of the file holds too many to keep. */
  get full(): boolean {
    return this.waiting.length >= BATCH;
  }

  add(record: TrackedRecord): void {
    this.waiting.push(record);
  }

  /** Takes the records that have come so far at once, and gives what `screen` finds to them and to the check. */
  async write(check: FileCheck): Promise<void> {
    const records = this.waiting;
    this.waiting = [];
    const { file, program } = this;
    if (!check.fileType?.tracking) return;
    const rules = (this.rules ??= await trackingRules(
      file,
      { program, edition: await currentEdition(db(), program.id) },
      check.fileType,
    ));
    for (const batch of batchesOf(records)) {
      if (rules.tracking.screen) {
        const { book } = await openBook(db(), { ...file, dryRun: false }, rules.tracking, batch);
        screenRecords(check, rules.tracking, book, batch, await contextFor(rules, batch));
      }
      this.accepted += batch.filter((record) => !isRejected(record)).length;
      await this.insert(batch);
    }
  }

  /** Of what reading alone had to skip, what is left now. The history is met only when the records are applied. */
  stillSkipped(skipped: DataSet[]): DataSet[] {
    const { rules } = this;
    if (!rules?.tracking.screen) return skipped;
    return skipped.filter((set) => set === "history" || rules.lacking.includes(set));
  }

  private async insert(records: TrackedRecord[]): Promise<void> {
    const { id, reading } = this.file;
    const [latest] = await bulkQuery(Prisma.sql`
      WITH latest AS (SELECT FROM submission WHERE id = ${id} AND reading = ${reading} FOR NO KEY UPDATE),
      staged AS (${insertRecords(id, records)} WHERE EXISTS (SELECT FROM latest))
      SELECT FROM latest`);
    if (!latest) throw new LaterReading();
  }
}
