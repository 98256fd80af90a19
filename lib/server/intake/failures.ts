import { db } from "../db/client";
import type { Submission } from "../db/generated/client";
import type { Job } from "../jobs/queue";
import { advanceLedger } from "../ledger/schedule";
import { log } from "../log";

/** What each step forward writes, since it ends whatever the file was waiting for. */
export const MOVING = { waitingFor: null, failure: null, failedAttempts: 0 };

// An error's own words can quote the file or describe the machine, so users get these and the log gets those.
const FAILURES = {
  uploaded: "Portico could not finish validating this file.",
  validated: "Portico could not finish processing this file.",
  processed: "Portico could not write this file's status report.",
};

/** Does the step that takes a file on from a stage, and makes any failure show on the file. */
export async function takeStep(
  id: string,
  job: Job,
  stage: keyof typeof FAILURES,
  step: (id: string) => Promise<void>,
): Promise<void> {
  const showFailure = (): Promise<Submission[]> =>
    db().submission.updateManyAndReturn({
      where: { id, stage },
      data: {
        waitingFor: job.lastAttempt ? "operator" : "retry",
        failedAttempts: job.attempt,
        failure: `${FAILURES[stage]} The file is safe, and need not be sent again.`,
      },
    });

  // A worker that is killed on the last attempt can say nothing afterwards, so it is said beforehand.
  if (job.lastAttempt) await showFailure();
  try {
    await step(id);
  } catch (error) {
    const [file] = await showFailure();
    // It has been withdrawn, or another worker has taken it on.
    if (!file) return;
    log.error({ err: error, submission: id, stage }, "A file's step failed");
    // The files behind it do not wait for ever.
    await advanceLedger(db(), file.program);
    throw error;
  }
}
