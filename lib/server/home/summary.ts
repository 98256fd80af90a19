import { catalogue } from "@/lib/core/catalogue";
import { sum, type Cents } from "@/lib/core/values/money";
import { scope, type Actor } from "../auth/actor";
import { db } from "../db/client";
import { latestSubmissions, type SubmissionView } from "../intake/submissions";
import { listResponses, type ResponseView } from "../mailbox/responses";
import { currentPrograms } from "../partners/programs";

/** The newest few of something, and how many there are in all. */
export interface Few<Item> {
  items: Item[];
  total: number;
}

export interface PendAge {
  /** Both ends are included; the last band has no end. */
  fromDays: number;
  toDays: number | null;
  count: number;
  charge: Cents;
}

export interface HomeSummary {
  recentFiles: Few<SubmissionView>;
  /** Rejected in whole or in part, in the last 30 days. */
  rejectedFiles: Few<SubmissionView>;
  failingFiles: Few<SubmissionView>;
  waitingForCycle: Few<SubmissionView>;
  newResponses: Few<ResponseView>;
  pends: {
    count: number;
    charge: Cents;
    byAge: PendAge[];
    /** Commonest first. An encounter with two faults is counted under both. */
    byEdit: { code: string; title: string; count: number }[];
  };
}

/** A test file's pends need no work, and their charges are not money. The outcome is for the index. */
const REAL_PENDS = { status: "pended", outcome: "pended", mode: "production" } as const;

const FEW = 5;
const REJECTIONS_SHOWN_FOR_DAYS = 30;
const AGE_BANDS = [0, 8, 31, 61];

function daysAgo(days: number, now: number): Date {
  return new Date(now - days * 86_400_000);
}

/** What needs this user today. */
export async function homeSummary(actor: Actor): Promise<HomeSummary> {
  const now = Date.now();
  const lately = { gte: daysAgo(REJECTIONS_SHOWN_FOR_DAYS, now) };
  const [recentFiles, rejectedFiles, failingFiles, waitingForCycle, responses, unread, byAge, byEdit] =
    await Promise.all([
      latestSubmissions(actor, {}, FEW),
      latestSubmissions(actor, { verdict: { in: ["rejected", "partial"] }, validatedAt: lately }, FEW),
      latestSubmissions(actor, { failure: { not: null } }, FEW),
      latestSubmissions(actor, { waitingFor: "cycle" }, FEW),
      listResponses(actor, { unread: "true", limit: FEW }),
      db().response.count({ where: { ...scope(actor), readAt: null } }),
      pendsByAge(actor, now),
      pendsByEdit(actor),
    ]);
  return {
    recentFiles,
    rejectedFiles,
    failingFiles,
    waitingForCycle,
    newResponses: { items: responses.items, total: unread },
    pends: {
      count: sum(byAge, (band) => band.count),
      charge: sum(byAge, (band) => band.charge),
      byAge,
      byEdit,
    },
  };
}

function pendsByAge(actor: Actor, now: number): Promise<PendAge[]> {
  return Promise.all(
    AGE_BANDS.map(async (fromDays, index) => {
      const nextBand = AGE_BANDS[index + 1];
      const statusSince = {
        lte: fromDays === 0 ? undefined : daysAgo(fromDays, now),
        gt: nextBand === undefined ? undefined : daysAgo(nextBand, now),
      };
      const { _count, _sum } = await db().encounter.aggregate({
        where: { ...scope(actor), ...REAL_PENDS, statusSince },
        _count: true,
        _sum: { charge: true },
      });
      const toDays = nextBand === undefined ? null : nextBand - 1;
      return { fromDays, toDays, count: _count, charge: Number(_sum.charge ?? 0) };
    }),
  );
}

async function pendsByEdit(actor: Actor): Promise<HomeSummary["pends"]["byEdit"]> {
  const groups = await db().encounter.groupBy({
    by: ["program", "codes"],
    where: { ...scope(actor), ...REAL_PENDS },
    _count: true,
  });
  const programs = await currentPrograms(groups);
  const byEdit = new Map<string, { code: string; title: string; count: number }>();
  for (const { program: id, codes, _count } of groups) {
    const program = programs.get(id);
    for (const code of codes) {
      const title = (program && catalogue(program).get(code)?.title) ?? code;
      byEdit.set(code, { code, title, count: (byEdit.get(code)?.count ?? 0) + _count });
    }
  }
  return [...byEdit.values()].sort((a, b) => b.count - a.count);
}
