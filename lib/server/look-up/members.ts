import { z } from "zod";
import type { Eligibility, Member, OtherCoverage } from "@/lib/core/encounter/reference";
import { covers, type Day, type Span } from "@/lib/core/values/day";
import { audit } from "../audit/audit";
import { type Actor, can, grantsFor } from "../auth/actor";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import type { Page } from "../paging";
import { memberAlias } from "../reference/lists";
import { parseInput } from "../refusal";
import { day, shortText } from "../text";
import { partsWithin } from "./parts-within";
import { type LimitUse, limitUses } from "./limit-use";
import { beginsWith, hasWords, lookUpFields, openShelf, searchRecords } from "./search";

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
  limits: LimitUse[];
}

export interface MemberPage extends Page<MemberRow> {
  on: Day;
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

/** Finds members who have ever been enrolled with one of the actor's plans. An operator finds any. */
export async function lookUpMembers(actor: Actor, request: unknown): Promise<MemberPage> {
  const asked = parseInput(memberRequest, request, 422);
  const shelf = await openShelf(actor, asked);
  const { program, on } = shelf;
  const seesAll = can(actor, "read", { program, partnerId: null });
  const planNames = await readablePlans(actor, program);
  const { items, next } = await searchRecords(shelf, {
    lists: ["members"],
    where: Prisma.sql`${matching(asked)} AND ${await visibleMembers(actor, program)}`,
    order: "alias",
    direction: "asc",
    cursor: asked.cursor,
    limit: PAGE,
  });
  const members = items.map(({ record }) => (seesAll ? record : asPlansSee(record, planNames)));
  const uses = await limitUses(shelf, members, seesAll);

  const owners = grantsFor(actor, "read").filter((grant) => grant.program === program);
  const detail = `By ${asked.id ? "ID" : "name"}: ${members.length} found`;
  for (const partnerId of new Set(owners.map((owner) => owner.partnerId))) {
    await audit(db(), actor, { action: "look-up", owner: { program, partnerId }, detail });
  }

  return {
    on,
    next,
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
        planName: planNames.get(planId) ?? null,
        from,
        to,
        rateCell,
      })),
      eligibility: member.eligibility ?? null,
      otherCoverage: member.otherCoverage ?? [],
      enrolled: covers(member.enrollments, on, on),
      limits: uses[index]!,
    })),
  };
}

/** Another plan's members are left out by the query, so that not even a page's length tells of them. */
export async function visibleMembers(actor: Actor, program: string): Promise<Prisma.Sql> {
  if (can(actor, "read", { program, partnerId: null })) return Prisma.sql`true`;
  const enrolledWith = [...(await readablePlans(actor, program)).keys()].map(
    (id) => Prisma.sql`strpos(json, ${`"planId":${JSON.stringify(id)}`}) > 0`,
  );
  return Prisma.sql`(${Prisma.join([Prisma.sql`false`, ...enrolledWith], " OR ")})`;
}

/** Nothing of the days that the member spent elsewhere. */
function asPlansSee(member: Member, plans: ReadonlyMap<string, string>): Member {
  const enrollments = member.enrollments.filter(({ planId }) => plans.has(planId));
  const whileEnrolled = <Dated extends Span>(spans: readonly Dated[]): Dated[] =>
    spans.flatMap((span) => partsWithin(span, enrollments));
  return {
    ...member,
    enrollments,
    eligibility: member.eligibility && whileEnrolled(member.eligibility),
    otherCoverage: member.otherCoverage && whileEnrolled(member.otherCoverage),
  };
}

/** The names of the plans that the actor can read, by their plan IDs. */
async function readablePlans(actor: Actor, program: string): Promise<Map<string, string>> {
  const identifiers = await db().partnerIdentifier.findMany({
    where: { kind: "plan-id", partner: { program } },
    include: { partner: true },
  });
  const readable = identifiers.filter(({ partnerId }) => can(actor, "read", { program, partnerId }));
  return new Map(readable.map(({ value, partner }) => [value, partner.name]));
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
