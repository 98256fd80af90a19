import type { Field } from "@/lib/core/fixing/editor";
import type { Fix } from "@/lib/core/fixing/fix";
import type { Draft, FixMessage, FixProgress, FixRequest, Outcome, RowPlace } from "./requests";

/** Nothing was changed. `field` is the reference of the one whose value was refused. */
export class NotFixed extends Error {
  constructor(
    reason: string,
    readonly field?: string,
  ) {
    super(reason);
  }
}

export interface Watch {
  signal?: AbortSignal;
  onProgress?(progress: FixProgress): void;
}

/** One worker is kept between questions, with the rule book loaded. */
let idle: Worker | undefined;

/** Each question has a worker to itself, so that cancelling stops the work at once. */
function ask<Answer>(request: FixRequest, { signal, onProgress }: Watch = {}): Promise<Answer> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = idle ?? new Worker(new URL("./fix.worker.ts", import.meta.url), { type: "module" });
    idle = undefined;
    function stop(reason: unknown): void {
      worker.terminate();
      reject(reason);
    }
    const cancel = (): void => stop(signal?.reason);
    signal?.addEventListener("abort", cancel);
    worker.onerror = (): void =>
      stop(new NotFixed("The fixer did not start. Check your connection and try again."));
    worker.onmessage = ({ data }: MessageEvent<FixMessage>): void => {
      if ("progress" in data) return onProgress?.(data.progress);
      signal?.removeEventListener("abort", cancel);
      idle?.terminate();
      idle = worker;
      if ("answer" in data) resolve(data.answer as Answer);
      else reject(new NotFixed(data.failure, data.field));
    };
    worker.postMessage(request);
  });
}

let lastFields: Promise<unknown> = Promise.resolve();

/** In turn, so that stepping quickly through findings starts no more workers. */
export function fieldsAt(draft: Draft, place: RowPlace): Promise<Field[]> {
  const asking = lastFields.then(() => ask<Field[]>({ ...draft, place }));
  lastFields = asking.catch(() => {});
  return asking;
}

export function outcomeOf(draft: Draft, fixes: readonly Fix<File>[], watch: Watch): Promise<Outcome> {
  return ask({ ...draft, fixes }, watch);
}
