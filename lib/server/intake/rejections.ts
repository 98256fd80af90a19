import { rejects, type Finding } from "@/lib/core/edits/finding";
import type { CheckedRecord, RejectedClaim } from "@/lib/core/file-type";
import type { Submission } from "../db/generated/client";
import type { Failure } from "../resend/store";
import { store } from "../storage/store";
import type { StoreWriter } from "../storage/writer";
import { storable } from "../text";
import { readingKey } from "./keys";
import { readSpool } from "./spool";

/** Gathers a file's rejected claims as it is read. They wait in the store, however many, until its verdict. */
export class Rejections {
  /** Rejected records whose number could not be read. */
  unnumbered = 0;
  /** The first finding that rejected the file. */
  ofFile: Finding | undefined;
  /** The latest that rejected a batch. */
  ofBatch: Finding | undefined;
  /** The latest that rejected anything. */
  latest: Finding | undefined;
  private readonly waiting: string[] = [];
  private spool: StoreWriter | undefined;

  constructor(private readonly file: Submission) {}

  notice(finding: Finding): void {
    if (!rejects(finding.severity)) return;
    this.latest = finding;
    if (finding.severity === "reject-file") this.ofFile ??= finding;
    if (finding.severity === "reject-batch") this.ofBatch = finding;
  }

  addRecord({ outcome, rejected, rejectedFor }: CheckedRecord): void {
    if (outcome !== "rejected") return;
    if (!rejected) this.unnumbered++;
    else if (rejectedFor) this.add(rejected, "rejected", rejectedFor);
    else this.addBystander(rejected, this.ofFile ?? this.ofBatch);
  }

  /** A claim with no fault of its own, which went down with its batch or its file. */
  addBystander(claim: RejectedClaim, finding: Finding | undefined): void {
    this.add(claim, finding?.severity === "reject-file" ? "with-file" : "with-batch", finding);
  }

  private add(claim: RejectedClaim, kind: Failure["kind"], finding: Finding | undefined): void {
    if (this.file.dryRun) return;
    if (!claim.claimId) return void this.unnumbered++;
    // A flat file's rows are its lines.
    const { code = "", message = "", line, segment = line } = finding ?? {};
    const failure = {
      ...claim,
      claimId: storable(claim.claimId),
      kind,
      code,
      message: storable(message),
      segment,
    };
    this.waiting.push(`${JSON.stringify(failure)}\n`);
  }

  async write(): Promise<void> {
    if (this.waiting.length === 0) return;
    this.spool ??= await store().create(readingKey(this.file, "rejections"));
    await this.spool.write(Buffer.from(this.waiting.splice(0).join("")));
  }

  async close(): Promise<void> {
    await this.write();
    await this.spool?.close();
  }

  async abort(): Promise<void> {
    await this.spool?.abort();
  }

  async *claims(): AsyncIterable<Failure> {
    if (this.spool) yield* readSpool<Failure>(readingKey(this.file, "rejections"));
  }
}
