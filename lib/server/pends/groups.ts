import { catalogue } from "@/lib/core/catalogue";
import { addDays, daysBetween, type Day } from "@/lib/core/values/day";
import { sum, type Cents } from "@/lib/core/values/money";
import type { Actor } from "../auth/actor";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import {
  isTallied,
  pendsFor,
  plansMatching,
  whenDue,
  withCode,
  type PendFilter,
  type PlanPends,
} from "./filter";
import { WHOLE } from "./store";

export interface PendTotals {
  count: number;
  charge: Cents;
  /** Null where there are none. */
  oldestDays: number | null;
  overdue: number;
  dueSoon: number;
}

export interface PendGroup extends PendTotals {
  code: string;
  title: string;
  fix: string;
  forState: boolean;
  program: string;
}

export interface PendGroups {
  /** Each encounter once. */
  total: PendTotals;
  /** Commonest first. An encounter with two causes is in both groups. */
  groups: PendGroup[];
}

interface Counted extends Omit<PendTotals, "oldestDays"> {
  plan: number;
  code: string;
  oldest: Day;
}

/** The tally, unless the filter names something that only `pend` has. */
function countsOf(filter: PendFilter): Prisma.Sql {
  return isTallied(filter)
    ? Prisma.sql`pend_tally`
    : Prisma.sql`(SELECT *, 1 AS count FROM ${pendsFor(filter)}) AS pend`;
}

async function fromEach<Row>(
  plans: readonly PlanPends[],
  select: (plan: PlanPends, index: number) => Prisma.Sql,
): Promise<Row[]> {
  return plans.length > 0 ? db().$queryRaw<Row[]>(Prisma.join(plans.map(select), " UNION ALL ")) : [];
}

export async function groupPends(actor: Actor, filter: PendFilter): Promise<PendGroups> {
  const plans = await plansMatching(actor, filter);
  const rows = await fromEach<Counted>(
    plans,
    ({ where, program, today }, index) => Prisma.sql`
      SELECT ${index}::int AS plan, code, sum(count)::int AS count, sum(charge)::float8 AS charge,
        min(pended_on) AS oldest,
        coalesce(sum(count) FILTER (WHERE ${whenDue(program, today, "overdue")}), 0)::int AS overdue,
        coalesce(sum(count) FILTER (WHERE ${whenDue(program, today, "soon")}), 0)::int AS "dueSoon"
      FROM ${countsOf(filter)} WHERE ${where} AND ${filter.code ? withCode(filter) : Prisma.sql`true`}
      GROUP BY code`,
  );
  const totalsOf = (code: string): PendTotals => {
    const own = rows.filter((row) => row.code === code);
    const ages = own.map(({ oldest, plan }) => daysBetween(oldest, plans[plan]!.today));
    return {
      count: sum(own, ({ count }) => count),
      charge: sum(own, ({ charge }) => charge),
      oldestDays: ages.length > 0 ? Math.max(...ages) : null,
      overdue: sum(own, ({ overdue }) => overdue),
      dueSoon: sum(own, ({ dueSoon }) => dueSoon),
    };
  };
  const causes = new Map(
    rows.filter(({ code }) => code !== WHOLE).map(({ code, plan }) => [code, plans[plan]!]),
  );
  const groups = [...causes].map(([code, { program }]) => {
    const { title = code, fix = "", settledByState = false } = catalogue(program).get(code) ?? {};
    return { code, title, fix, forState: settledByState, program: program.id, ...totalsOf(code) };
  });
  return {
    total: totalsOf(filter.code ?? WHOLE),
    groups: groups.sort((a, b) => b.count - a.count || a.code.localeCompare(b.code)),
  };
}

export interface PendAge extends Pick<PendFilter, "pendedFrom" | "pendedTo"> {
  /** Both ends are included; the last band has no end. */
  fromDays: number;
  toDays: number | null;
  count: number;
  charge: Cents;
}

const AGE_BANDS = [0, 8, 31, 61];

/** Each band has the dates that filter the queue to it, so all are reckoned from one program's today. */
export async function pendsByAge(actor: Actor, filter: PendFilter): Promise<PendAge[]> {
  const plans = await plansMatching(actor, filter);
  const [first] = plans;
  if (!first) return [];
  const days = await fromEach<{ day: Day; count: number; charge: Cents }>(
    plans,
    ({ where }) => Prisma.sql`
      SELECT pended_on AS day, sum(count)::int AS count, sum(charge)::float8 AS charge
      FROM ${countsOf(filter)} WHERE ${where} AND ${withCode(filter)} GROUP BY pended_on`,
  );
  return AGE_BANDS.map((fromDays, index) => {
    const nextBand = AGE_BANDS[index + 1];
    const toDays = nextBand === undefined ? null : nextBand - 1;
    const pendedFrom = toDays === null ? undefined : addDays(first.today, -toDays);
    const pendedTo = fromDays === 0 ? undefined : addDays(first.today, -fromDays);
    const own = days.filter(({ day }) => (pendedFrom ?? day) <= day && day <= (pendedTo ?? day));
    const [count, charge] = [sum(own, (each) => each.count), sum(own, (each) => each.charge)];
    return { fromDays, toDays, pendedFrom, pendedTo, count, charge };
  });
}

/** The files that have open pends, newest first. */
export async function filesWithPends(
  actor: Actor,
  filter: PendFilter,
): Promise<{ id: string; name: string }[]> {
  const { program, partner, mode, submission } = filter;
  const ids = await fromEach<{ id: string }>(
    await plansMatching(actor, { program, partner, mode }),
    ({ where }) =>
      Prisma.sql`SELECT DISTINCT submission_id AS id FROM pend_tally WHERE ${where} AND code = ${WHOLE}`,
  );
  // The one that is chosen stays a choice once its last pend is cleared.
  const chosen = submission && (await plansMatching(actor, filter)).length > 0 ? [submission] : [];
  return db().submission.findMany({
    where: { id: { in: [...ids.map(({ id }) => id), ...chosen] } },
    select: { id: true, name: true },
    orderBy: { serial: "desc" },
  });
}
