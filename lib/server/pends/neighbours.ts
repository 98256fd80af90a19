import type { Actor } from "../auth/actor";
import type { Encounter as StoredEncounter } from "../db/generated/client";
import { findEncounter } from "../ledger/encounters";
import { Refusal } from "../refusal";
import { readQueue } from "./address";
import { plansMatching } from "./filter";
import { pendHref, queueHref } from "./hrefs";
import { markAt, readInOrder, type Mark, type PendOrder } from "./order";

/** Addresses, which carry the queue with them. */
export interface Neighbours {
  previous: string | null;
  /** After the last comes the first, so that one that was skipped is met again. */
  next: string | null;
  /** The queue itself. */
  back: string;
}

/**
 * The pends on either side of an encounter, pended still or not. `queue` is the parameter that `pendHref` adds.
 * Without one that this user can use, they are those of the encounter's own file.
 */
export async function neighbours(
  actor: Actor,
  { crn, program }: { crn: string; program: string },
  queue: string | undefined,
): Promise<Neighbours> {
  const encounter = await findEncounter(actor, crn, program);
  const ownFile = { program, mode: encounter.mode, submission: encounter.submissionId };
  try {
    if (queue) return await within(actor, encounter, Object.fromEntries(new URLSearchParams(queue)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return within(actor, encounter, ownFile);
}

async function within(
  actor: Actor,
  encounter: StoredEncounter,
  address: Record<string, string>,
): Promise<Neighbours> {
  const { filter, sort, direction, query } = await readQueue(actor, address);
  const plans = await plansMatching(actor, filter);
  const listed = /^[1-9]\d{0,8}$/.test(address.version ?? "") ? Number(address.version) : encounter.version;
  const mark = await markAt(plans, { id: encounter.id, version: listed });

  const firstOther = async (way: PendOrder["direction"], after?: Mark): Promise<string | null> => {
    // A correction that does not cure can move this very pend to the next place.
    const found = await readInOrder(plans, filter, { sort, direction: way, after, limit: 2 });
    const other = found.find(({ encounterId }) => encounterId !== encounter.id);
    return other ? pendHref({ ...other, crn: String(other.crn) }, query) : null;
  };
  const [previous, next] = mark
    ? await Promise.all([firstOther(direction === "asc" ? "desc" : "asc", mark), firstOther(direction, mark)])
    : [null, null];
  return { previous, next: next ?? (await firstOther(direction)), back: queueHref(query) };
}
