import { z } from "zod";
import { DUE, pendedIfDueSoon, type Due } from "@/lib/core/encounter/pend-deadline";
import type { Program } from "@/lib/core/program";
import type { Day } from "@/lib/core/values/day";
import { can, grantsFor, type Ability, type Actor } from "../auth/actor";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import { Mode } from "../db/generated/enums";
import { currentPrograms, dayIn } from "../partners/programs";
import { notFound } from "../refusal";
import { day, shortText } from "../text";
import { NOBODY, WHOLE } from "./store";

const name = shortText.trim().min(1);

/** Strict, and with no empty values, since a filter that was dropped would widen a bulk change. */
export const pendFilter = z.strictObject({
  program: name.optional(),
  mode: z.enum(Mode).default("production"),
  partner: name.optional().describe("A plan's ID."),
  code: name.optional().describe("An edit that pends it."),
  submission: name.optional().describe("The ID of the file that brought it."),
  form: name.optional().describe("`professional`, `institutional`, `dental` or `pharmacy`."),
  provider: name.optional().describe("A line's servicing provider: the NPI, or else the state's ID."),
  member: name.optional().describe("The member's ID, as the claim has it."),
  serviceFrom: day.optional().describe("Its service ends on or after this day."),
  serviceTo: day.optional().describe("Its service begins on or before this day."),
  pendedFrom: day.optional().describe("It first pended on or after this day."),
  pendedTo: day.optional().describe("It first pended on or before this day."),
  due: z.enum(DUE).optional().describe("Where it stands against the program's deadline."),
  assignee: name.optional().describe("A user's ID, `me` or `nobody`."),
  settledBy: z
    .enum(["plan", "state"])
    .optional()
    .describe("`state` for pends that only the state can settle."),
});

export type PendFilter = z.output<typeof pendFilter>;

/** One plan's pends that match a filter. Each plan is asked alone, since the indexes begin with it. */
export interface PlanPends {
  partnerId: string;
  partnerName: string;
  program: Program;
  today: Day;
  /** A condition on `pend`, and on `pend_tally` too if `isTallied`. It leaves the code out. */
  where: Prisma.Sql;
}

export function isTallied({ provider, member, serviceFrom, serviceTo }: PendFilter): boolean {
  return !(provider || member || serviceFrom || serviceTo);
}

/** `pend`, to select from. A member or a provider has few, so their index goes first whatever the statistics say. */
export function pendsFor({ member, provider }: PendFilter): Prisma.Sql {
  const first = member ? ofMember(member) : provider && ofProvider(provider);
  return first ? Prisma.sql`(SELECT * FROM pend WHERE ${first} OFFSET 0) AS pend` : Prisma.sql`pend`;
}

function ofMember(id: string): Prisma.Sql {
  return Prisma.sql`member_id IN (${id}, ${id.toUpperCase()})`;
}

function ofProvider(key: string): Prisma.Sql {
  return Prisma.sql`providers @> ARRAY[${key}::text]`;
}

/** Keeps to one row of `pend` for each encounter. */
export function withCode({ code }: Pick<PendFilter, "code">): Prisma.Sql {
  return Prisma.sql`code = ${code ?? WHOLE}`;
}

/** The plans in which the actor has the ability. A program, plan or file that is not the actor's is not found. */
export async function plansMatching(
  actor: Actor,
  filter: PendFilter,
  ability: Ability = "read",
): Promise<PlanPends[]> {
  const grants = grantsFor(actor, "read");
  if (filter.program && !grants.some(({ program }) => program === filter.program)) throw notFound("program");
  const partners = await db().partner.findMany({
    where: { program: { in: filter.program ? [filter.program] : grants.map(({ program }) => program) } },
    select: { id: true, name: true, program: true },
    orderBy: { id: "asc" },
  });
  const able = (needed: Ability) => (partner: (typeof partners)[number]) =>
    can(actor, needed, { program: partner.program, partnerId: partner.id });
  let plans = partners.filter(able("read"));
  if (filter.partner) {
    plans = plans.filter(({ id }) => id === filter.partner);
    if (plans.length === 0) throw notFound("plan");
  }
  if (filter.submission) {
    const file = await db().submission.findUnique({
      where: { id: filter.submission },
      select: { partnerId: true },
    });
    plans = plans.filter(({ id }) => id === file?.partnerId);
    if (plans.length === 0) throw notFound("submission");
  }

  const programs = await currentPrograms(plans);
  const now = new Date();
  return plans.filter(able(ability)).map(({ id, name, program: programId }) => {
    const program = programs.get(programId)!;
    const today = dayIn(program, now);
    const conditions = [Prisma.sql`partner_id = ${id}`, ...conditionsOf(actor, filter)];
    if (filter.due) conditions.push(whenDue(program, today, filter.due));
    return { partnerId: id, partnerName: name, program, today, where: Prisma.join(conditions, " AND ") };
  });
}

function conditionsOf(actor: Actor, filter: PendFilter): Prisma.Sql[] {
  const { mode, submission, form, provider, member, assignee, settledBy } = filter;
  const { serviceFrom, serviceTo, pendedFrom, pendedTo } = filter;
  return [
    Prisma.sql`mode = ${mode}::mode`,
    submission && Prisma.sql`submission_id = ${submission}`,
    form && Prisma.sql`form = ${form}`,
    provider && ofProvider(provider),
    member && ofMember(member),
    serviceFrom && Prisma.sql`service_to >= ${serviceFrom}`,
    serviceTo && Prisma.sql`service_from <= ${serviceTo}`,
    pendedFrom && Prisma.sql`pended_on >= ${pendedFrom}`,
    pendedTo && Prisma.sql`pended_on <= ${pendedTo}`,
    assignee && Prisma.sql`assignee_id = ${assigneeIdOf(actor, assignee)}`,
    settledBy && Prisma.sql`for_state = ${settledBy === "state"}`,
  ].flatMap((condition) => condition || []);
}

export function assigneeIdOf(actor: Actor, assignee: string): string {
  return assignee === "me" ? actor.id : assignee === "nobody" ? NOBODY : assignee;
}

export function whenDue({ pendDeadline }: Program, today: Day, due: Due): Prisma.Sql {
  if (!pendDeadline) return Prisma.sql`${due === "later"}::boolean`;
  const { from, to } = pendedIfDueSoon(pendDeadline, today);
  if (due === "overdue") return Prisma.sql`pended_on < ${from}`;
  return due === "soon" ? Prisma.sql`pended_on BETWEEN ${from} AND ${to}` : Prisma.sql`pended_on > ${to}`;
}
