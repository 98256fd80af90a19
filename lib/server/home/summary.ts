import { DAY_MS } from "@/lib/core/values/day";
import { scope, type Actor } from "../auth/actor";
import { db } from "../db/client";
import { latestSubmissions, type SubmissionView } from "../intake/submissions";
import { listResponses, type ResponseView } from "../mailbox/responses";
import { groupPends, pendsByAge, type PendAge, type PendGroup, type PendTotals } from "../pends/groups";

/** The newest few of something, and how many there are in all. */
export interface Few<Item> {
  items: Item[];
  total: number;
}

export interface HomeSummary {
  recentFiles: Few<SubmissionView>;
  /** Rejected in whole or in part, in the last 30 days, and not superseded. */
  rejectedFiles: Few<SubmissionView>;
  failingFiles: Few<SubmissionView>;
  waitingForCycle: Few<SubmissionView>;
  /** Those that wait for the cycle. */
  filesOfRecord: Few<SubmissionView>;
  newResponses: Few<ResponseView>;
  /** In production: a test file's pends need no work, and their charges are not money. */
  pends: PendTotals & { byAge: PendAge[]; byEdit: PendGroup[] };
}

const FEW = 5;
const REJECTIONS_SHOWN_FOR_DAYS = 30;

function daysAgo(days: number, now: number): Date {
  return new Date(now - days * DAY_MS);
}

/** What needs this user today. */
export async function homeSummary(actor: Actor): Promise<HomeSummary> {
  const now = Date.now();
  const lately = { gte: daysAgo(REJECTIONS_SHOWN_FOR_DAYS, now) };
  const [
    recentFiles,
    rejectedFiles,
    failingFiles,
    waitingForCycle,
    filesOfRecord,
    responses,
    unread,
    byAge,
    causes,
  ] = await Promise.all([
    latestSubmissions(actor, {}, FEW),
    latestSubmissions(
      actor,
      { verdict: { in: ["rejected", "partial"] }, validatedAt: lately, supersededById: null },
      FEW,
    ),
    latestSubmissions(actor, { failure: { not: null } }, FEW),
    latestSubmissions(actor, { waitingFor: "cycle" }, FEW),
    latestSubmissions(actor, { waitingFor: "cycle", forRecord: true }, FEW),
    listResponses(actor, { unread: "true", limit: FEW }),
    db().response.count({ where: { ...scope(actor), readAt: null, purgedAt: null } }),
    pendsByAge(actor, { mode: "production" }),
    groupPends(actor, { mode: "production" }),
  ]);
  return {
    recentFiles,
    rejectedFiles,
    failingFiles,
    waitingForCycle,
    filesOfRecord,
    newResponses: { items: responses.items, total: unread },
    pends: { ...causes.total, byAge, byEdit: causes.groups },
  };
}
