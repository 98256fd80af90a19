import type { CheckQueue, QueuedFile } from "../precheck/check-queue";
import { type CheckResult, findingCount } from "../precheck/messages";
import { NotFixed, outcomeOf, type Watch } from "./ask-worker";
import {
  doneSteps,
  type History,
  movedTo,
  type Order,
  resultAfter,
  type Step,
  withResult,
  withStep,
} from "./history";
import type { Draft, FixProgress } from "./requests";
import { guardLeaving } from "./unsaved";

/** A fix that is being made, while the draft before it stays on the screen. */
export interface Work extends FixProgress {
  title: string;
  cancel(): void;
}

export type PreparedStep = Step & { result: CheckResult };

/** What can be done to the present draft of one file in a queue. */
export class Fixing {
  readonly draft: Draft;
  readonly history: History;

  constructor(
    readonly queue: CheckQueue,
    readonly entry: QueuedFile,
    readonly result: CheckResult,
  ) {
    this.draft = { setup: entry.setup, result };
    this.history = entry.history ?? { original: result, steps: [], done: 0 };
  }

  get busy(): boolean {
    return this.entry.work !== undefined;
  }

  /** Makes and checks the next draft without taking it, so that what is previewed is exactly what is done. */
  async prepare(order: Order, watch: Watch): Promise<PreparedStep> {
    const outcome = await outcomeOf(this.draft, order.fixes, watch);
    const [before, after] = [this.result, outcome.result];
    return {
      ...order,
      ...outcome,
      findings: [findingCount(before), findingCount(after)],
      records: [before.report.counts.records, after.report.counts.records],
    };
  }

  take(step: PreparedStep): void {
    this.show(withStep(this.history, step));
  }

  /** False if it was cancelled. A refusal is thrown. */
  apply(order: Order): Promise<boolean> {
    return this.working(order.title, async (watch) => this.take(await this.prepare(order, watch)));
  }

  /** Undoes or redoes, until so many steps are done. */
  async goTo(done: number): Promise<void> {
    if (this.busy || done < 0 || done > this.history.steps.length) return;
    for (const { setAside } of doneSteps(this.history).slice(done)) {
      if (setAside && this.queue.state.some(({ file }) => file === setAside.file))
        throw new NotFixed(
          `Undoing that would put the same records in two files. Unless ${setAside.file.name} has been sent, remove it from the list first.`,
        );
    }
    if (resultAfter(this.history, done)) return this.show(movedTo(this.history, done));
    await this.working("Making that draft again", async (watch) => {
      let { history } = this;
      const kept = history.steps.slice(0, done).findLastIndex(({ result }) => result) + 1;
      for (let count = kept; count < done; count++) {
        const draft = { ...this.draft, result: resultAfter(history, count)! };
        const { result } = await outcomeOf(draft, history.steps[count]!.fixes, watch);
        history = movedTo(withResult(history, count + 1, result), count + 1);
      }
      this.show(history);
    });
  }

  /** Shows its progress beside the file, and lets it be cancelled. False if it was. */
  async working(title: string, work: (watch: Watch) => Promise<void>): Promise<boolean> {
    const { queue, entry } = this;
    const stopper = new AbortController();
    const onProgress = (progress: FixProgress): void =>
      queue.amend(entry.id, { work: { ...progress, title, cancel: () => stopper.abort() } });
    onProgress({ doing: "fixing", share: 0 });
    try {
      await work({ signal: stopper.signal, onProgress });
      return true;
    } catch (error) {
      if (stopper.signal.aborted) return false;
      throw error;
    } finally {
      queue.amend(entry.id, { work: undefined });
    }
  }

  private show(history: History): void {
    guardLeaving(this.queue);
    const result = resultAfter(history, history.done)!;
    this.queue.amend(this.entry.id, { history, check: { step: "checked", result } });
  }
}
