import { timed } from "../part";

const WARM_UP = 20;
/** How often each question is put, each time with another key. */
export const TURNS = WARM_UP + 60;

/** Calls the API, and gives the check of its answer, which is not timed. */
export type Question = (turn: number) => Promise<() => void | Promise<void>>;

export type Questions = Record<string, Question>;

/** In milliseconds. */
export type Times = Record<string, { median: number; p95: number }>;

/** The questions take turns, so that a busy moment of the machine's falls on all alike. */
export async function timeQuestions(questions: Questions): Promise<Times> {
  const asked = Object.entries(questions).map(([name, ask]) => ({ name, ask, times: [] as number[] }));
  for (let turn = 0; turn < TURNS; turn++) {
    for (const { ask, times } of asked) {
      const { result: check, ms } = await timed(() => ask(turn));
      await check();
      if (turn >= WARM_UP) times.push(ms);
    }
  }
  return Object.fromEntries(
    asked.map(({ name, times }) => {
      times.sort((a, b) => a - b);
      const percentile = (share: number) => times[Math.ceil(share * times.length) - 1];
      return [name, { median: percentile(0.5), p95: percentile(0.95) }];
    }),
  );
}
