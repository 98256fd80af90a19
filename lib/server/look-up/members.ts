import { z } from "zod";
import type { Eligibility, Member, OtherCoverage } from "@/lib/core/encounter/reference";
import type { Assignment } from "@/lib/core/tracking/assignment";
import { covers, type Day, type Span } from "@/lib/core/values/day";
import { audit } from "../audit/audit";
import { type Actor, grantsFor } from "../auth/actor";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import type { Page } from "../paging";
import { memberAlias } from "../reference/lists";
import { recordsOf } from "../reference/records";
import { parseInput } from "../refusal";
import { day, shortText } from "../text";
import { type LimitUse, limitUses } from "./limit-use";
import { beginsWith, hasWords, lookUpFields, openShelf, searchRecords } from "./search";
import { asSeen, type Sight, sightOf, visibleMembers } from "./visible-members";

/** Each comes with a year of history read. */
const PAGE = 10;

export interface MemberRow extends Pick<Member, "id" | "lastName" | "firstName" | "birthDate" | "sex"> {
  pseudo: boolean;
  county: string | null;
  deathDate: Day | null;
  /** With the actor's plans only. A plan sees eligibility and other coverage only within these. */
  enrollments: (Span & { planId: string; planName: string | null; rateCell?: string })[];
  /** Null where the state gives none, and the member is eligible while enrolled. */
  eligibility: Eligibility[] | null;
  otherCoverage: OtherCoverage[];
  /** In one of `enrollments`, on the day that was asked about. */
  enrolled: boolean;
  /** Null unless it is to one of the actor's partners. `to` is that one's name, or else its ID. */
  assignment: { to: string; assignedOn: Day } | null;
  limits: LimitUse[];
}

export interface MemberPage extends Page<MemberRow> {
  on: Day;
  /** False for a provider, which has no enrollments of its own and so is shown none. */
  withCoverage: boolean;
}

export const memberRequest = z
  .object({
    ...lookUpFields,
    id: shortText.trim().optional().describe("The whole member ID. With it, the name is not needed."),
    lastName: shortText.trim().optional().describe("Two letters or more of its start."),
    firstName: shortText.trim().optional(),
    birthDate: day.optional(),
    cursor: z.string().max(4000).optional().describe("The `next` of the page before."),
  })
  .refine(({ id, lastName = "" }) => id || /\p{L}.*\p{L}/u.test(lastName), {
    error: "Give a member ID, or at least two letters of a last name",
  });
export type MemberRequest = z.input<typeof memberRequest>;

/** Finds the members of the actor's partners. An operator finds any. */
export async function lookUpMembers(actor: Actor, request: unknown): Promise<MemberPage> {
  const asked = parseInput(memberRequest, request, 422);
  const shelf = await openShelf(actor, asked);
  const { program, on } = shelf;
  const sight = await sightOf(actor, program);
  const { items, next } = await searchRecords(shelf, {
    lists: ["members"],
    where: Prisma.sql`${matching(asked)} AND ${visibleMembers(sight, shelf)}`,
    order: "alias",
    direction: "asc",
    cursor: asked.cursor,
    limit: PAGE,
  });
  const members = items.map(({ record }) => asSeen(record, sight));
  const uses = await limitUses(shelf, members, sight.all);
  const ids = members.map(({ id }) => id);
  const assignments = await recordsOf(program, shelf.edition, "assignments", ids);

  const owners = grantsFor(actor, "read").filter((grant) => grant.program === program);
  const detail = `By ${asked.id ? "ID" : "name"}: ${members.length} found`;
  for (const partnerId of new Set(owners.map((owner) => owner.partnerId))) {
    await audit(db(), actor, { action: "look-up", owner: { program, partnerId }, detail });
  }

  return {
    on,
    next,
    withCoverage: sight.all || sight.plans.size > 0,
    items: members.map((member, index) => ({
      id: member.id,
      lastName: member.lastName,
      firstName: member.firstName,
      birthDate: member.birthDate,
      sex: member.sex,
      pseudo: member.pseudo ?? false,
      county: member.county ?? null,
      deathDate: member.deathDate ?? null,
      enrollments: member.enrollments.map(({ planId, from, to, rateCell }) => ({
        planId,
        planName: sight.plans.get(planId)?.name ?? null,
        from,
        to,
        rateCell,
      })),
      eligibility: member.eligibility ?? null,
      otherCoverage: member.otherCoverage ?? [],
      enrolled: covers(member.enrollments, on, on),
      assignment: assignmentAsSeen(assignments.get(member.id), sight),
      limits: uses[index]!,
    })),
  };
}

function assignmentAsSeen(assignment: Assignment | undefined, sight: Sight): MemberRow["assignment"] {
  if (!assignment) return null;
  const { planId, providerId = "", assignedOn } = assignment;
  const partner = planId ? sight.plans.get(planId) : sight.providers.get(providerId);
  return partner || sight.all ? { to: partner?.name ?? planId ?? providerId, assignedOn } : null;
}

export function matching({
  id,
  lastName = "",
  firstName = "",
  birthDate,
}: z.output<typeof memberRequest>): Prisma.Sql {
  if (id) return Prisma.sql`key IN (${id}, ${id.toUpperCase()})`;
  const letters = memberAlias({ lastName, birthDate: "" }).trim();
  // The index knows a name by its Latin letters alone.
  const named = letters.length >= 2 ? beginsWith("alias", letters) : hasWords(lastName);
  const born = birthDate ? Prisma.sql`right(alias, 10) = ${birthDate}` : Prisma.sql`true`;
  return Prisma.sql`${named} AND ${born} AND ${hasWords(firstName)}`;
}
