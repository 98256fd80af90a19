import { expect } from "vitest";

/** Adds to a count that each test file starts at 0, so that no file depends on those that ran before it. */
export function counter(): (by?: number) => number {
  const counts = new Map<string | undefined, number>();
  return (by = 1) => {
    const { testPath } = expect.getState();
    const count = (counts.get(testPath) ?? 0) + by;
    counts.set(testPath, count);
    return count;
  };
}
