import { finishIfDone } from "./finish";
import { keepCalendars } from "./schedule";

/** The names are stored with the jobs, so they must never change. */
export const CYCLE_TASKS = {
  "run-cycle": ({ id }: { id: string }): Promise<void> => finishIfDone(id),
  "keep-calendars": (): Promise<void> => keepCalendars(),
};

/** In graphile-worker's form. The next minute's job is the retry, and the key keeps them from piling up. */
export const CYCLE_CRONTAB = "* * * * * keep-calendars ?max=1&jobKey=keep-calendars";
