import type { FileCheck } from "@/lib/core/check";
import type { DataSet } from "@/lib/core/edits/edit";
import type { Program } from "@/lib/core/program";
import { Book, isRejected } from "@/lib/core/tracking/book";
import { screenRecords } from "@/lib/core/tracking/screening";
import type { TrackedRecord, Tracking } from "@/lib/core/tracking/tracking";
import { BATCH, batchesOf } from "../batches";
import { bulkQuery, db } from "../db/client";
import { Prisma, type Submission } from "../db/generated/client";
import { LaterReading } from "../intake/reading";
import { currentEdition } from "../reference/editions";
import { selectedEntries } from "./entries";
import { contextFor, trackingRules, type TrackingRules } from "./rules";
import { insertRecords, turnOf } from "./staged";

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
      if (rules.tracking.screen) await this.screen(check, rules, batch);
      this.accepted += batch.filter((record) => !isRejected(record)).length;
      await this.insert(rules.tracking, batch);
    }
  }

  /** Of what reading alone had to skip, what is left now. The history is met only when the records are applied. */
  stillSkipped(skipped: DataSet[]): DataSet[] {
    const { rules } = this;
    if (!rules?.tracking.screen) return skipped;
    return skipped.filter((set) => set === "history" || rules.lacking.includes(set));
  }

  private async screen(check: FileCheck, rules: TrackingRules, records: TrackedRecord[]): Promise<void> {
    const { tracking } = rules;
    const wanted = records.flatMap((record) =>
      (tracking.consults?.(record) ?? []).map((selector) => ({ ...selector, memberId: record.memberId })),
    );
    const providerIds = records.flatMap((record) => tracking.providers?.(record) ?? []);
    const book = new Book(await selectedEntries(this.file, wanted));
    screenRecords(check, tracking, book, records, await contextFor(rules, records, providerIds));
  }

  private async insert(tracking: Tracking, records: TrackedRecord[]): Promise<void> {
    const { id, reading } = this.file;
    const [latest] = await bulkQuery(Prisma.sql`
      WITH latest AS (SELECT FROM submission WHERE id = ${id} AND reading = ${reading} FOR NO KEY UPDATE),
      staged AS (${insertRecords(id, records, (record) => turnOf(tracking, record))} WHERE EXISTS (SELECT FROM latest))
      SELECT FROM latest`);
    if (!latest) throw new LaterReading();
  }
}
