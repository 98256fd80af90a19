import type { CheckSetup, Preparation } from "./messages";

let spare: { programId: string; worker: Worker } | undefined;

function start(): Worker {
  return new Worker(new URL("./check.worker.ts", import.meta.url), { type: "module" });
}

function dropSpare(): void {
  spare?.worker.terminate();
  spare = undefined;
}

/** Has a worker load the rules in the moments that a person takes to choose a file. */
export function prepareChecker({ programId, settings }: CheckSetup): void {
  if (spare?.programId === programId) return;
  dropSpare();
  const worker = start();
  spare = { programId, worker };
  // Until it has a file, it speaks only of failure. The check then starts afresh.
  worker.onmessage = worker.onerror = dropSpare;
  worker.postMessage({ prepare: { programId, settings } } satisfies Preparation);
}

/** A worker for one check. The caller sets both of its handlers, and ends it. */
export function takeChecker({ programId }: CheckSetup): Worker {
  if (!spare || spare.programId !== programId) return start();
  const { worker } = spare;
  spare = undefined;
  return worker;
}
