import { db } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { notFound } from "../refusal";

/** From one cut-off that the calendar kept to the next. A cycle that a person runs ends no period. */
export interface Period {
  /** That of the cycle which ended it, or `OPEN_PERIOD`. */
  id: string;
  after: Date | null;
  until: Date | null;
}

export const OPEN_PERIOD = "open";

const PERIODS_OFFERED = 60;

/** The open one, then the latest. */
export async function recentPeriods(program: string): Promise<Period[]> {
  const cycles = await db().cycle.findMany({
    where: { program, cutOff: { not: null } },
    select: { id: true, cutOff: true },
    orderBy: { cutOff: "desc" },
    take: PERIODS_OFFERED,
  });
  return [{ id: OPEN_PERIOD, cutOff: null }, ...cycles]
    .slice(0, PERIODS_OFFERED)
    .map(({ id, cutOff }, place) => ({ id, after: cycles[place]?.cutOff ?? null, until: cutOff }));
}

export async function findPeriod(program: string, id: string): Promise<Period> {
  const until = id === OPEN_PERIOD ? null : (await db().cycle.findFirst({ where: { id, program } }))?.cutOff;
  if (id !== OPEN_PERIOD && !until) throw notFound("period");
  const { _max } = await db().cycle.aggregate({
    where: { program, cutOff: { lt: until ?? undefined } },
    _max: { cutOff: true },
  });
  return { id, after: _max.cutOff, until: until ?? null };
}

export function receivedIn({ after, until }: Period): Prisma.SubmissionWhereInput {
  return { uploadedAt: { gt: after ?? undefined, lte: until ?? undefined } };
}
