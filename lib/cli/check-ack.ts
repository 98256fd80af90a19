import { closeSync, createReadStream, mkdtempSync, openSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { CheckResult } from "@/lib/core/check";
import type { CheckListener } from "@/lib/core/file-type";
import type { Program } from "@/lib/core/program";
import { clockIn } from "@/lib/core/values/day";
import type { Input } from "./check-input";
import { pathError, UsageError } from "./usage-error";

const SPOOL_CHARACTERS = 64 * 1024;

/**
 * `--ack OUT`. An acknowledgment opens with the verdict, so the notes for it wait in a private temporary file.
 * The parts of Node that only this needs are loaded on use.
 */
export class AcknowledgmentFile {
  private readonly output: number;
  private readonly folder: string;
  private readonly spool: string;
  private unspooled = "";

  constructor(
    private readonly path: string,
    private readonly input: Input,
  ) {
    try {
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing?.isFile() && existing.dev === input.stats.dev && existing.ino === input.stats.ino) {
        throw new UsageError("--ack names the file that is being checked, and would overwrite it.");
      }
      this.output = openSync(path, "w");
    } catch (error) {
      throw pathError("write", path, error);
    }
    this.folder = mkdtempSync(join(process.getBuiltinModule("node:os").tmpdir(), "portico-"));
    this.spool = join(this.folder, "notes");
  }

  readonly listener: CheckListener = {
    note: (note) => {
      this.unspooled += `${JSON.stringify(note)}\n`;
      if (this.unspooled.length > SPOOL_CHARACTERS) this.flush();
    },
  };

  async write(program: Program, { report, fileType }: CheckResult): Promise<void> {
    this.flush();
    const now = new Date();
    // With no ledger to count them, control numbers come from the clock.
    const firstNumber = (Math.floor(now.getTime() / 1000) % 99_999_999) * 10 + 1;
    const responses = await fileType?.acknowledge({
      fileName: basename(this.input.name),
      clock: clockIn(program.timeZone, now),
      controlNumber: (kind) => firstNumber + program.responseKinds.findIndex((each) => each.kind === kind),
      verdict: report.verdict,
      notes: () => this.notes(),
    });
    const first = responses?.filter(({ kind }) => fileType!.firstResponses.includes(kind)) ?? [];
    if (first.length === 0)
      process.stderr.write(`Nothing in the file can be acknowledged, so ${this.path} is empty.\n`);
    try {
      for (const response of first) {
        for await (const piece of "text" in response ? response.text : response.bytes)
          writeFileSync(this.output, piece);
      }
    } catch (error) {
      throw pathError("write", this.path, error);
    }
  }

  close(): void {
    closeSync(this.output);
    rmSync(this.folder, { recursive: true });
  }

  private flush(): void {
    writeFileSync(this.spool, this.unspooled, { flag: "a" });
    this.unspooled = "";
  }

  private async *notes(): AsyncGenerator<unknown> {
    const { createInterface } = process.getBuiltinModule("node:readline");
    const input = createReadStream(this.spool);
    try {
      for await (const line of createInterface({ input })) yield JSON.parse(line);
    } finally {
      input.destroy();
    }
  }
}
