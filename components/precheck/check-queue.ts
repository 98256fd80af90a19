import type { CheckProgress } from "@/lib/core/check";
import { LIMITS } from "@/lib/core/limits";
import { formatSize } from "../ui/format";
import { Store } from "../ui/store";
import type {
  CheckMessage,
  CheckRequest,
  CheckResult,
  CheckSetup,
  Choices,
  MakingProgress,
  Unconverted,
} from "./messages";

export type CheckState =
  | { step: "waiting" }
  | { step: "making"; progress: MakingProgress }
  | { step: "checking"; progress: (CheckProgress & { size: number }) | null }
  | { step: "unconverted"; unconverted: Unconverted }
  | { step: "checked"; result: CheckResult }
  | { step: "cancelled" }
  | { step: "failed"; reason: string };

export interface QueuedFile extends CheckRequest {
  /** New for every check, so that nothing cached of one is shown for another. */
  id: number;
  check: CheckState;
}

/** What is checked and sent: the chosen file, or the one that was made from it. */
export function fileOf({ file, check }: QueuedFile): File {
  return (check.step === "checked" && check.result.made?.file) || file;
}

export function isInHand({ step }: CheckState): boolean {
  return step === "waiting" || step === "making" || step === "checking";
}

let lastId = 0;

function queued(file: File, setup: CheckSetup, choices: Choices = {}): QueuedFile {
  const reason = `It is larger than the ${formatSize(LIMITS.fileBytes)} that a file may be. Split it into several.`;
  const check: CheckState = file.size > LIMITS.fileBytes ? { step: "failed", reason } : { step: "waiting" };
  return { id: ++lastId, file, setup, choices, check };
}

/** A spreadsheet that was mended and chosen again takes the place of its earlier self, and so its name. */
function namesMadeBeside(entry: QueuedFile, all: readonly QueuedFile[]): string[] {
  return all
    .filter(
      ({ file, setup }) => file.name !== entry.file.name && setup.partner?.id === entry.setup.partner?.id,
    )
    .flatMap(({ check }) => (check.step === "checked" && check.result.made?.file.name) || []);
}

/** Checks files one at a time, each in a worker of its own, so that cancelling stops the work at once. */
export class CheckQueue extends Store<readonly QueuedFile[]> {
  private running: { id: number; worker: Worker } | null = null;

  constructor() {
    super([]);
  }

  /** Returns the ID of the first. */
  add(files: readonly File[], setup: CheckSetup): number | undefined {
    const added = files.map((file) => queued(file, setup));
    this.set([...this.state, ...added]);
    this.startNext();
    return added[0]?.id;
  }

  /** Returns the file's new ID. */
  checkAgain({ id, file }: QueuedFile, setup: CheckSetup, choices?: Choices): number {
    const again = queued(file, setup, choices);
    this.set(this.state.map((each) => (each.id === id ? again : each)));
    this.release(id);
    return again.id;
  }

  /** Checks the file as before, with one more choice made. Returns its new ID. */
  choose(entry: QueuedFile, choices: Choices): number {
    return this.checkAgain(entry, entry.setup, { ...entry.choices, ...choices });
  }

  cancel(id: number): void {
    this.end(id, { step: "cancelled" });
  }

  remove(id: number): void {
    this.set(this.state.filter((each) => each.id !== id));
    this.release(id);
  }

  private update(id: number, check: CheckState): void {
    this.set(this.state.map((each) => (each.id === id ? { ...each, check } : each)));
  }

  private end(id: number, check: CheckState): void {
    this.update(id, check);
    this.release(id);
  }

  private release(id: number): void {
    if (this.running?.id === id) {
      this.running.worker.terminate();
      this.running = null;
    }
    this.startNext();
  }

  private startNext(): void {
    const next = this.state.find(({ check }) => check.step === "waiting");
    if (this.running || !next) return;
    const { id, file, setup, choices } = next;
    const worker = new Worker(new URL("./check.worker.ts", import.meta.url), { type: "module" });
    this.running = { id, worker };
    this.update(id, { step: "checking", progress: null });

    worker.onmessage = ({ data }: MessageEvent<CheckMessage>): void => {
      if (this.running?.id !== id) return;
      if ("progress" in data) this.update(id, { step: "checking", progress: data.progress });
      else if ("making" in data) this.update(id, { step: "making", progress: data.making });
      else if ("unconverted" in data) this.end(id, { step: "unconverted", unconverted: data.unconverted });
      else if ("result" in data) this.end(id, { step: "checked", result: data.result });
      else this.end(id, { step: "failed", reason: data.failure });
    };
    worker.onerror = (): void =>
      this.end(id, {
        step: "failed",
        reason: "The checker did not start. Check your connection and try again.",
      });
    const namesMade = namesMadeBeside(next, this.state);
    worker.postMessage({ file, setup, choices, namesMade } satisfies CheckRequest);
  }
}
