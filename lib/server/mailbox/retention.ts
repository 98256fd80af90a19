import { LETTER_KIND } from "@/lib/core/certification/letter";
import { TESTING_LETTER_KIND } from "@/lib/core/onboarding/letter";
import type { Program } from "@/lib/core/program";
import { clockIn, DAY_MS, formatDay } from "@/lib/core/values/day";
import type { Actor } from "../auth/actor";
import type { Prisma, Response } from "../db/generated/client";
import { Refusal } from "../refusal";

/** Letters are records of what was signed and granted, and are never purged. */
const RECORDS = [LETTER_KIND.kind, TESTING_LETTER_KIND.kind];

/** Null for a response that stays for ever. */
export function keptUntil(response: Response, program: Program | undefined): Date | null {
  if (response.purgedAt) return response.purgedAt;
  if (!program?.mailboxDays || RECORDS.includes(response.kind)) return null;
  const since = Math.max(response.createdAt.getTime(), response.inheritedAt?.getTime() ?? 0);
  return new Date(since + program.mailboxDays * DAY_MS);
}

/** The responses whose `keptUntil` has passed. */
export function overdue(program: string, days: number, now: Date): Prisma.ResponseWhereInput {
  const before = { lte: new Date(now.getTime() - days * DAY_MS) };
  return {
    program,
    purgedAt: null,
    kind: { notIn: RECORDS },
    createdAt: before,
    OR: [{ inheritedAt: null }, { inheritedAt: before }],
  };
}

/** What a release without purges stored only leaves the plan's mailbox. The state's staff can still open it. */
export function canOpen({ grants }: Actor, { purgedAt, inheritedAt, program }: Response): boolean {
  const ofState = grants.some((grant) => grant.program === program && grant.partnerId === null);
  return purgedAt === null || (inheritedAt !== null && ofState);
}

export function purged({ purgedAt, copyId, inheritedAt }: Response, { timeZone }: Program): Refusal {
  const day = formatDay(clockIn(timeZone, purgedAt!).day);
  const recourse = copyId !== null || inheritedAt ? " Ask the state's operator for another copy." : "";
  return new Refusal(
    410,
    `This response was purged on ${day}, when its time in the mailbox ran out.${recourse}`,
  );
}
