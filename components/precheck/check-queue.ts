import { LIMITS } from "@/lib/core/limits";
import type { Answers } from "@/lib/core/sheet-forms/convert";
import type { Work } from "../fixing/fixing";
import { type History, partsSetAside } from "../fixing/history";
import { formatSize } from "../ui/format";
import { Store } from "../ui/store";
import { takeChecker } from "./checkers";
import type {
  Checking,
  CheckMessage,
  CheckRequest,
  CheckResult,
  CheckSetup,
  Found,
  MakingProgress,
  Unconverted,
} from "./messages";

export type CheckState =
  | { step: "waiting" }
  | { step: "making"; progress: MakingProgress }
  | { step: "checking"; progress: Checking | null; early?: Found }
  | { step: "unconverted"; unconverted: Unconverted }
  | { step: "checked"; result: CheckResult }
  | { step: "cancelled" }
  | { step: "failed"; reason: string };

export interface QueuedFile extends CheckRequest {
  /** It stays the same through fixes. */
  id: number;
  /** Of the present draft. */
  check: CheckState;
  history?: History;
  work?: Work;
  /** A fix made this file, so it is on no disk. */
  madeHere?: true;
  /** The ID of the file from which its records were set aside. */
  partOf?: number;
}

export function resultOf({ check }: QueuedFile): CheckResult | undefined {
  return check.step === "checked" ? check.result : undefined;
}

/** What is checked and sent: the chosen file, or what a spreadsheet or a fix has made of it. */
export function fileOf(entry: QueuedFile): File {
  return resultOf(entry)?.file ?? entry.file;
}

/** A spreadsheet goes by its own name. Any other file goes by the one that it now has. */
export function shownFile(entry: QueuedFile): File {
  return resultOf(entry)?.made ? entry.file : fileOf(entry);
}

export function isInHand({ step }: CheckState): boolean {
  return step === "waiting" || step === "making" || step === "checking";
}

let lastId = 0;

function queued(file: File, setup: CheckSetup, answers: Answers = {}): QueuedFile {
  const reason = `It is larger than the ${formatSize(LIMITS.fileBytes)} that a file may be. Split it into several.`;
  const check: CheckState = file.size > LIMITS.fileBytes ? { step: "failed", reason } : { step: "waiting" };
  return { id: ++lastId, file, setup, answers, check };
}

/** A spreadsheet that was mended and chosen again takes the place of its earlier self, and so its name. */
function namesMadeBeside(entry: QueuedFile, all: readonly QueuedFile[]): string[] {
  return all
    .filter(
      ({ file, setup }) => file.name !== entry.file.name && setup.partner?.id === entry.setup.partner?.id,
    )
    .flatMap((each) => (resultOf(each)?.made ? fileOf(each).name : []));
}

/** Checks files one at a time, each in a worker of its own, so that cancelling stops the work at once. */
export class CheckQueue extends Store<readonly QueuedFile[]> {
  private running: { id: number; worker: Worker } | null = null;

  constructor() {
    super([]);
  }

  /** Returns the ID of the first. */
  add(
    files: readonly File[],
    setup: CheckSetup,
    origin?: Pick<QueuedFile, "madeHere" | "partOf">,
  ): number | undefined {
    const added = files.map((file) => ({ ...queued(file, setup), ...origin }));
    this.set([...this.state, ...added]);
    this.startNext();
    return added[0]?.id;
  }

  /** A file that has been sent stays as it was, so further fixes are made to a copy. Returns that. */
  copy(entry: QueuedFile): QueuedFile {
    const copy = { ...entry, id: ++lastId };
    const others = this.state.map((each) => (each.partOf === entry.id ? { ...each, partOf: copy.id } : each));
    this.set([...others, copy]);
    return copy;
  }

  /** A file that has been fixed is checked as it now is, and what it set aside joins the list. Returns its new ID. */
  checkAgain(entry: QueuedFile, setup: CheckSetup, answers?: Answers): number {
    const { id, file, history, madeHere, partOf } = entry;
    const again: QueuedFile = history?.done
      ? { ...queued(fileOf(entry), setup), madeHere: true, partOf }
      : { ...queued(file, setup, answers), madeHere, partOf };
    const parts = partsSetAside(history)
      .filter((part) => !this.state.some((each) => each.file === part.file))
      .map((part): QueuedFile => ({ ...queued(part.file, setup), madeHere: true, partOf: again.id }));
    this.set(this.state.flatMap((each) => (each.id === id ? [again, ...parts] : each)));
    this.release(id);
    return again.id;
  }

  /** Checks the file as before, with one more question answered. Returns its new ID. */
  answer(entry: QueuedFile, answers: Answers): number {
    return this.checkAgain(entry, entry.setup, { ...entry.answers, ...answers });
  }

  cancel(id: number): void {
    this.end(id, { step: "cancelled" });
  }

  remove(id: number): void {
    this.state.find((each) => each.id === id)?.work?.cancel();
    this.set(this.state.filter((each) => each.id !== id));
    this.release(id);
  }

  amend(id: number, changes: Partial<Pick<QueuedFile, "check" | "history" | "work">>): void {
    this.set(this.state.map((each) => (each.id === id ? { ...each, ...changes } : each)));
  }

  private end(id: number, check: CheckState): void {
    this.amend(id, { check });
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
    const { id, file, setup, answers } = next;
    const worker = takeChecker(setup);
    this.running = { id, worker };
    let checking: Extract<CheckState, { step: "checking" }> = { step: "checking", progress: null };
    this.amend(id, { check: checking });

    worker.onmessage = ({ data }: MessageEvent<CheckMessage>): void => {
      if (this.running?.id !== id) return;
      if ("progress" in data || "early" in data)
        this.amend(id, { check: (checking = { ...checking, ...data }) });
      else if ("making" in data) this.amend(id, { check: { step: "making", progress: data.making } });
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
    worker.postMessage({ file, setup, answers, namesMade } satisfies CheckRequest);
  }
}
