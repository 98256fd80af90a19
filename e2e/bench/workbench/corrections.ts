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

/** Previews and applies the suggested fixes for a file's `count` pends, all of which must clear. */
export async function correctInBulk(portal: Portal, fileId: string, count: number): Promise<void> {
  const request = { pends: { filter: { submission: fileId } }, change: { kind: "suggested" } };
  const { id } = await portal.post("/bulk-changes", request);

  async function until(wanted: string): Promise<void> {
    for (;;) {
      const { status, stalled, summary } = await portal.call(`/bulk-changes/${id}`);
      assert(!stalled, "The bulk change has failed.");
      if (status === wanted) {
        const outcomes = summary.outcomes.map(({ outcome, count }) => [outcome, count]);
        return assert.deepEqual(outcomes, [["approved", count]]);
      }
      await sleep(POLL_MS);
    }
  }

  await until("ready");
  await portal.post(`/bulk-changes/${id}/confirmation`, { comment: "The birth dates on file." });
  await until("done");
  const { counts } = await portal.call(`/submissions/${fileId}`);
  assert.deepEqual([counts.accepted, counts.pended], [count, 0]);
}
