// What the parts that measure a running portal have in common.

export type Database = "postgresql" | "embedded";

export interface Options {
  parts: string[];
  claims: number;
  runs: number;
  stored?: number;
  databases: Database[];
  folder: string;
  withPostgres<Result>(work: (url: string, pid: number) => Promise<Result>, options: object): Promise<Result>;
}

export const rounded = (value: number) => +value.toFixed(1);

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function timed<Result>(work: () => Promise<Result>): Promise<{ result: Result; ms: number }> {
  const start = performance.now();
  const result = await work();
  return { result, ms: performance.now() - start };
}

export async function step<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  const { result, ms } = await timed(work);
  console.log(`  ${name}: ${rounded(ms / 1000)} s`);
  return result;
}
