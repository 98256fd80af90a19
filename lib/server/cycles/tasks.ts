import { db } from "../db/client";
import { advanceLedger } from "../ledger/schedule";

/** The names are stored with the jobs, so they must never change. */
export const CYCLE_TASKS = {
  "run-cycle": async ({ id }: { id: string }): Promise<void> => {
    const { program } = await db().cycle.findUniqueOrThrow({ where: { id } });
    await advanceLedger(db(), program);
  },
};

/** In graphile-worker's form. */
export const CYCLE_CRONTAB = "";
