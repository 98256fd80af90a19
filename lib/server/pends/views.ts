import { z } from "zod";
import type { Actor } from "../auth/actor";
import { db } from "../db/client";
import type { PendView as StoredView } from "../db/generated/client";
import { notFound, parseInput, Refusal } from "../refusal";
import { newId, storable } from "../text";
import { queueQuery, readQueue, type Queue, type QueueQuery } from "./address";
import { pendFilter, plansMatching } from "./filter";
import { pendOrder } from "./order";

export interface PendView extends Queue {
  id: string;
  name: string;
  query: QueueQuery;
}

const MOST_VIEWS = 30;

export const viewRequest = z.strictObject({
  name: z
    .string()
    .trim()
    .min(1, "Give the view a name.")
    .max(60, "A view's name can have 60 characters at most.")
    .overwrite(storable)
    .describe("It takes the place of your view of the same name."),
  filter: pendFilter,
  ...pendOrder.shape,
});

async function toView(actor: Actor, { id, name, state }: StoredView): Promise<PendView> {
  return { id, name, ...(await readQueue(actor, state as QueueQuery)) };
}

export async function listViews(actor: Actor): Promise<PendView[]> {
  const views = await db().pendView.findMany({ where: { userId: actor.id }, orderBy: { name: "asc" } });
  return Promise.all(views.map((view) => toView(actor, view)));
}

/** A view is the user's own and changes no plan's data, so every role may keep them. */
export async function saveView(actor: Actor, request: unknown): Promise<PendView> {
  const { name, ...queue } = parseInput(viewRequest, request, 422);
  await plansMatching(actor, queue.filter);
  const userId = actor.id;
  if ((await db().pendView.count({ where: { userId, name: { not: name } } })) >= MOST_VIEWS)
    throw new Refusal(409, `You can keep ${MOST_VIEWS} views. Remove one first.`);
  const state = await queueQuery(actor, queue);
  const saved = await db().pendView.upsert({
    where: { userId_name: { userId, name } },
    create: { id: newId(), userId, name, state },
    update: { state },
  });
  return toView(actor, saved);
}

export async function removeView(actor: Actor, id: string): Promise<void> {
  const { count } = await db().pendView.deleteMany({ where: { id: storable(id), userId: actor.id } });
  if (count === 0) throw notFound("view");
}
