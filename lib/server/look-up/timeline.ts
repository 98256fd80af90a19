import { z } from "zod";
import type { Member } from "@/lib/core/encounter/reference";
import type { Mode, Plan } from "@/lib/core/plan";
import type { TimelineSection } from "@/lib/core/tracking/timeline";
import { type Day, monthOf } from "@/lib/core/values/day";
import { audit } from "../audit/audit";
import { type Actor, can, grantsFor } from "../auth/actor";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import { Mode as Modes } from "../db/generated/enums";
import { planOf } from "../partners/partners";
import { currentProgram } from "../partners/programs";
import { notFound, parseInput, Refusal } from "../refusal";
import { shortText } from "../text";
import { type EntryVersion, entryVersions } from "../tracking/entries";
import { type EntryHistory, historiesOf } from "./entry-history";
import { matching } from "./members";
import { lookUpFields, openShelf, searchRecords, type Shelf } from "./search";
import { asSeen, sightOf, visibleMembers } from "./visible-members";

export interface Timeline {
  memberId: string;
  mode: Mode;
  /** `YYYY-MM`. */
  month: string;
  today: Day;
  sections: TimelineSection[];
  history: EntryHistory[];
}

export const timelineRequest = z.object({
  program: lookUpFields.program,
  id: shortText.trim().min(1).describe("The whole member ID."),
  month: z
    .string()
    .regex(/^(19|2\d)\d\d-(0[1-9]|1[0-2])$/, { error: "Give the month as YYYY-MM" })
    .optional()
    .describe("The month to answer for, as `YYYY-MM`. The default is this one."),
  mode: z.enum(Modes).default("production"),
});
export type TimelineRequest = z.input<typeof timelineRequest>;

/** What the actor's partners have sent about one of their members. An operator sees every partner's. */
export async function memberTimeline(actor: Actor, request: unknown): Promise<Timeline> {
  const { id, mode, ...asked } = parseInput(timelineRequest, request, 422);
  const shelf = await openShelf(actor, { program: asked.program });
  const program = await currentProgram(shelf.program);
  if (!program.timeline)
    throw new Refusal(400, `${program.name} takes no files about members, so it has no timelines.`);

  const member = await ownMember(actor, shelf, id);
  const memberId = member?.id ?? id.toUpperCase();
  const versions = await entryVersions({ program: program.id, mode }, memberId);
  const isOwn = ({ partner }: EntryVersion): boolean =>
    can(actor, "read", { program: program.id, partnerId: partner });
  const own = versions.filter(isOwn);
  if (!member && own.length === 0) throw notFound("member");

  const grants = grantsFor(actor, "read").filter((grant) => grant.program === program.id);
  for (const partnerId of new Set(grants.map((grant) => grant.partnerId))) {
    await audit(db(), actor, {
      action: "view-timeline",
      owner: { program: program.id, partnerId },
      detail: mode,
    });
  }

  const last = new Map(versions.map((version) => [JSON.stringify([version.kind, version.key]), version]));
  const entries = [...last.values()].filter((entry) => entry.value !== null && isOwn(entry));
  const partners = new Map<string, Plan>();
  for (const partner of new Set(own.map((version) => version.partner)))
    partners.set(partner, await planOf(partner));
  const today = shelf.on;
  const month = asked.month ?? monthOf(today);
  return {
    memberId,
    mode,
    month,
    today,
    sections: program.timeline({ member, entries, partners, month, today }),
    history: await historiesOf(program, own, partners),
  };
}

async function ownMember(actor: Actor, shelf: Shelf, id: string): Promise<Member | undefined> {
  const sight = await sightOf(actor, shelf.program);
  const { items } = await searchRecords(shelf, {
    lists: ["members"],
    where: Prisma.sql`${matching({ id })} AND ${visibleMembers(sight, shelf)}`,
    order: "key",
    // The ID as typed comes before its capitals.
    direction: "desc",
    limit: 1,
  });
  return items[0] && asSeen(items[0].record, sight);
}
