import { afterEach, expect } from "vitest";
import { type Client, sample } from "../../api/testing/client";
import { drainJobs } from "../../testing/jobs";
import { BULK_LIMITS } from "../limits";

export const csv = (...rows) =>
  ["CRN,Version,Edit,Field,New value,Override reason,Void", ...rows, ""].join("\n");

/** The steps of a bulk change, as this user takes them. A test may lower `BULK_LIMITS` for itself. */
export function useBulkSteps(submitter: Client) {
  const limits = { ...BULK_LIMITS };
  afterEach(() => void Object.assign(BULK_LIMITS, limits));

  async function pendsOf(count: number, pendKinds = ["birth-date"], text = undefined) {
    const file = await submitter.send(text ?? sample({ records: count, pends: count, pendKinds }));
    const crns = (await submitter.encountersOf(file, "pended")).map(({ crn }) => crn);
    expect(crns).toHaveLength(count);
    return { file, crns, pends: { filter: { submission: file.id } } };
  }

  async function settled(response: Response) {
    const body = await response.json();
    expect(response.status, JSON.stringify(body)).toBe(202);
    await drainJobs();
    return submitter.get(`/bulk-changes/${body.id}`);
  }

  const preview = async (pends, change) => settled(await submitter.post("/bulk-changes", { pends, change }));
  const ask = ({ id }, step, user = submitter) =>
    user.post(`/bulk-changes/${id}/${step}`, { comment: "As agreed" });
  const confirm = async (bulk) => settled(await ask(bulk, "confirmation"));
  const undo = async (bulk) => settled(await ask(bulk, "undo"));
  const itemsOf = ({ id }, query = "") => submitter.all(`/bulk-changes/${id}/encounters?limit=3&${query}`);
  const counts = ({ summary }) =>
    Object.fromEntries(summary.outcomes.map(({ outcome, count }) => [outcome, count]));
  const states = async (file) =>
    (await submitter.encountersOf(file)).map(({ status, version }) => `${status} ${version}`);
  const encounter = (crn) => submitter.get(`/encounters/${crn}`);
  const importing = (body, user = submitter) => user.post("/pend-sheets/import?name=fixes", body);

  return { pendsOf, settled, preview, ask, confirm, undo, itemsOf, counts, states, encounter, importing };
}
