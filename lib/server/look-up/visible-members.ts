import type { Member } from "@/lib/core/encounter/reference";
import type { Identifier } from "@/lib/core/plan";
import type { Span } from "@/lib/core/values/day";
import { type Actor, can } from "../auth/actor";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import { inEdition } from "../reference/editions";
import { partsWithin } from "./parts-within";
import type { Shelf } from "./search";

/** Whose members an actor may see in one program. */
export interface Sight {
  /** As the state's staff do. */
  all: boolean;
  /** Of the actor's partners, by their identifiers. */
  plans: ReadonlyMap<string, Named>;
  providers: ReadonlyMap<string, Named>;
}

interface Named {
  id: string;
  name: string;
}

export async function sightOf(actor: Actor, program: string): Promise<Sight> {
  const identifiers = await db().partnerIdentifier.findMany({
    where: { partner: { program } },
    include: { partner: { select: { id: true, name: true } } },
  });
  const readable = identifiers.filter(({ partnerId }) => can(actor, "read", { program, partnerId }));
  const by = (wanted: Identifier["kind"]): Map<string, Named> =>
    new Map(readable.filter(({ kind }) => kind === wanted).map(({ value, partner }) => [value, partner]));
  return {
    all: can(actor, "read", { program, partnerId: null }),
    plans: by("plan-id"),
    providers: by("provider-id"),
  };
}

/**
 * A condition on the list of members. A plan's are those whom it has ever enrolled. A provider's are those assigned
 * to it, and those of its accepted production records. Others are left out by the query, so that not even a page's
 * length tells of them.
 */
export function visibleMembers({ all, plans, providers }: Sight, { program, edition }: Shelf): Prisma.Sql {
  if (all) return Prisma.sql`true`;
  const ways = [...plans.keys()].map(
    (id) => Prisma.sql`strpos(json, ${`"planId":${JSON.stringify(id)}`}) > 0`,
  );
  if (providers.size > 0) {
    const partnerIds = [...providers.values()].map(({ id }) => id);
    ways.push(
      Prisma.sql`(
        SELECT alias FROM reference_record AS assignment
        WHERE program = ${program} AND list = 'assignments' AND key = reference_record.key AND ${inEdition(edition)}
      ) = ANY(${[...providers.keys()]}::text[])`,
      Prisma.sql`EXISTS (
        SELECT FROM tracked_entry
        WHERE partner_id = ANY(${partnerIds}::text[]) AND mode = 'production' AND member_id = reference_record.key
        OFFSET 0)`,
    );
  }
  return Prisma.sql`(${Prisma.join([Prisma.sql`false`, ...ways], " OR ")})`;
}

/** A partner sees nothing of the days that the member spent elsewhere. */
export function asSeen(member: Member, { all, plans }: Sight): Member {
  if (all) return member;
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
