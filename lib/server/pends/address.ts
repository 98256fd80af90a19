import type { Actor } from "../auth/actor";
import { db } from "../db/client";
import { parseQuery, type Query } from "../paging";
import { Refusal } from "../refusal";
import { newId, storable } from "../text";
import { pendFilter, type PendFilter } from "./filter";
import { pendOrder, type PendOrder } from "./order";

export interface Queue extends PendOrder {
  filter: PendFilter;
}

/** A queue as it stands in an address, where `memberKey` takes the place of `member`. Defaults are left out. */
export type QueueQuery = Record<string, string>;

const DEFAULTS: Query = { ...pendFilter.parse({}), ...pendOrder.parse({}) };

/** Whatever else the address holds is passed over. */
export async function readQueue(actor: Actor, address: Query): Promise<Queue & { query: QueueQuery }> {
  const queue = parseQueue({ ...address, member: undefined });
  const { memberKey } = address;
  if (typeof memberKey !== "string" || memberKey === "") return { ...queue, query: toQuery(queue) };

  const key = await db().memberKey.findFirst({ where: { id: storable(memberKey), userId: actor.id } });
  if (!key) throw new Refusal(400, "It filters by a member, which works only for the user who made it.");
  return { ...queue, filter: { ...queue.filter, member: key.memberId }, query: toQuery(queue, key.id) };
}

/** From a form's fields, of which `member` is the ID itself. */
export function parseQueue(fields: Query): Queue {
  const given = Object.keys(pendFilter.shape).flatMap((name) => {
    const value = fields[name];
    return typeof value === "string" ? [[name, value.trim()]] : [];
  });
  return { filter: parseQuery(pendFilter, Object.fromEntries(given)), ...parseQuery(pendOrder, fields) };
}

export async function queueQuery(actor: Actor, queue: Queue): Promise<QueueQuery> {
  const { member: memberId } = queue.filter;
  if (!memberId) return toQuery(queue);
  const owned = { userId: actor.id, memberId };
  await db().memberKey.createMany({ data: { id: newId(), ...owned }, skipDuplicates: true });
  return toQuery(queue, (await db().memberKey.findUniqueOrThrow({ where: { userId_memberId: owned } })).id);
}

function toQuery({ filter, sort, direction }: Queue, memberKey?: string): QueueQuery {
  const all = Object.entries({ ...filter, member: undefined, memberKey, sort, direction });
  return Object.fromEntries(
    all.flatMap(([name, value]) => (value && value !== DEFAULTS[name] ? [[name, value]] : [])),
  );
}
