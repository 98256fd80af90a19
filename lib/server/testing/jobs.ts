import { EventEmitter } from "node:events";
import { runOnce } from "graphile-worker";
import { openPool } from "../db/pool";
import { queueLogger } from "../jobs/queue-logger";
import { taskList, type Tasks } from "../jobs/task-list";
import { settings } from "../settings";

interface DrainOptions {
  /** Tasks to run in place of the portal's own. */
  tasks?: Tasks;
  /** By default a job that throws fails the test. With this it waits for the next drain. */
  allowFailures?: boolean;
  concurrency?: number;
}

/** Runs jobs until none is due. Jobs that failed before this call are tried once more, without their wait. */
export async function drainJobs({ tasks, allowFailures = false, concurrency = 1 }: DrainOptions = {}) {
  const pool = openPool(settings().databaseUrl, concurrency + 1);
  const failures: unknown[] = [];
  const events = new EventEmitter().on("job:error", ({ error }) => failures.push(error.cause));
  let hasRun = false;
  events.on("job:start", () => (hasRun = true));
  const untried = "SELECT FROM graphile_worker.jobs WHERE attempts = 0 AND run_at <= now()";
  try {
    await pool.query(`
      SELECT graphile_worker.reschedule_jobs(array_agg(id), run_at => now())
      FROM graphile_worker.jobs WHERE attempts > 0`);
    // A run can look for its next job before the last one has let go of their queue, and so end early.
    do {
      hasRun = false;
      await runOnce({
        pgPool: pool,
        taskList: taskList(tasks ?? (await import("../tasks")).tasks),
        concurrency,
        noPreparedStatements: true,
        noHandleSignals: true,
        logger: queueLogger,
        events,
      });
    } while (hasRun && (await pool.query(untried)).rowCount);
  } finally {
    await pool.end();
  }
  if (failures.length > 0 && !allowFailures) throw failures[0];
}
