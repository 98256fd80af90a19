import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { POLL_MS, type Portal } from "../ledger/portal";
import type { Question } from "./question";

/** Each turn clears one of this file's pends, all of which have a wrong birth date. */
export async function saveQuestion(portal: Portal, fileId: string): Promise<Question> {
  const pends = await portal.sql(
    `SELECT crn, findings FROM encounter JOIN ledger_event ON encounter_id = encounter.id
    WHERE encounter.submission_id = $1 AND ledger_event.status = 'pended'`,
    fileId,
  );
  return async (turn) => {
    const { crn, findings } = pends[turn];
    const { path, expected } = JSON.parse(findings).find(({ severity }) => severity === "pend");
    const saved = await portal.post(`/encounters/${crn}/corrections`, {
      version: 1,
      changes: { [path]: expected },
    });
    return () => assert.deepEqual([saved.crn, saved.status, saved.version], [crn, "approved", 2]);
  };
}

/** A wrong birth date can be a namesake's, and then the fix is not plain. */
const LEAST_CLEARED = 0.995;

/** Previews and applies the suggested fixes for a file's `count` pends, and says how many cleared. */
export async function correctInBulk(portal: Portal, fileId: string, count: number): Promise<number> {
  const request = { pends: { filter: { submission: fileId } }, change: { kind: "suggested" } };
  const { id } = await portal.post("/bulk-changes", request);

  async function approvedWhen(wanted: string): Promise<number> {
    for (;;) {
      const { status, stalled, summary } = await portal.call(`/bulk-changes/${id}`);
      assert(!stalled, "The bulk change has failed.");
      if (status === wanted) {
        return summary.outcomes.find(({ outcome }) => outcome === "approved")?.count ?? 0;
      }
      await sleep(POLL_MS);
    }
  }

  const cleared = await approvedWhen("ready");
  assert(cleared >= LEAST_CLEARED * count, `Only ${cleared} of ${count} pends would clear.`);
  await portal.post(`/bulk-changes/${id}/confirmation`, { comment: "The birth dates on file." });
  assert.equal(await approvedWhen("done"), cleared);
  const [counts] = await portal.sql(
    `SELECT count(*) FILTER (WHERE status = 'approved')::int AS approved,
      count(*) FILTER (WHERE status = 'pended')::int AS pended FROM encounter WHERE submission_id = $1`,
    fileId,
  );
  assert.deepEqual(counts, { approved: cleared, pended: count - cleared });
  return cleared;
}
