import type { FixedRecord } from "@/lib/core/flat/records";

/**
 * On a tape, a record of the wrong length shifts all that follow it. One that merely has a damaged type is followed
 * by a sound one, and is read as it would be on a line of its own. So a doubtful record waits for the next.
 */
export class InStep {
  private held: FixedRecord | undefined;

  constructor(
    private readonly isDoubtful: (record: FixedRecord) => boolean,
    private readonly take: (record: FixedRecord) => void,
    private readonly loseStep: (record: FixedRecord) => void,
  ) {}

  push(record: FixedRecord): void {
    const { held } = this;
    this.held = undefined;
    if ((held || record.column > 1) && this.isDoubtful(record)) {
      if (held) this.loseStep(held);
      else this.held = record;
      return;
    }
    if (held) this.take(held);
    this.take(record);
  }

  finish(): void {
    if (this.held) this.loseStep(this.held);
    this.held = undefined;
  }
}
