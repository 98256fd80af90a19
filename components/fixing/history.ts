import type { Fix } from "@/lib/core/fixing/fix";
import type { CheckResult } from "../precheck/messages";
import type { Outcome } from "./requests";

/** One thing that the user asks for. */
export interface Order {
  /** As an order: "Set Gender to “F”". */
  title: string;
  fixes: readonly Fix<File>[];
  /** Of a merge: the part that was set aside, whose records it brings back. */
  restores?: File;
}

/** One step of Undo. */
export interface Step extends Order, Omit<Outcome, "result"> {
  /** Let go of when it is far from the present and the file is large. Making the fixes again brings it back. */
  result?: CheckResult;
  /** Before the step, and after it. */
  findings: [number, number];
  records: [number, number];
}

export interface History {
  original: CheckResult;
  steps: readonly Step[];
  /** The steps past these have been undone. */
  done: number;
}

/** Of the drafts that are kept for Undo and Redo. The present one and those beside it are kept whatever their size. */
export const MOST_KEPT_BYTES = 512 * 1024 ** 2;

export function doneSteps(history: History | undefined): readonly Step[] {
  return history?.steps.slice(0, history.done) ?? [];
}

/** Those that have not been merged back. */
export function partsSetAside(history: History | undefined): { file: File; records: number }[] {
  const steps = doneSteps(history);
  return steps.flatMap(({ setAside }) =>
    setAside && !steps.some(({ restores }) => restores === setAside.file) ? setAside : [],
  );
}

/** The draft after so many steps, unless it has been let go of. */
export function resultAfter({ original, steps }: History, count: number): CheckResult | undefined {
  return count === 0 ? original : steps[count - 1]?.result;
}

/** What had been undone can no longer be redone. */
export function withStep(history: History, step: Step): History {
  return movedTo({ ...history, steps: [...doneSteps(history), step] }, history.done + 1);
}

/** With a draft that has been made again. */
export function withResult(history: History, count: number, result: CheckResult): History {
  return { ...history, steps: history.steps.with(count - 1, { ...history.steps[count - 1]!, result }) };
}

export function movedTo(history: History, done: number): History {
  const { file, findings } = history.original;
  const reach = Math.max(1, Math.floor(MOST_KEPT_BYTES / (file.size + findings.blob.size) / 2));
  const steps = history.steps.map((step, place) =>
    Math.abs(place + 1 - done) > reach && step.result ? { ...step, result: undefined } : step,
  );
  return { ...history, steps, done };
}
