import { catalogue } from "@/lib/core/catalogue";
import type { Finding } from "@/lib/core/edits/finding";
import { dueOf, dueOn, type Due } from "@/lib/core/encounter/pend-deadline";
import type { Mode } from "@/lib/core/plan";
import type { Program } from "@/lib/core/program";
import { daysBetween, type Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { auditListExport } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { db } from "../db/client";
import type { Pend } from "../db/generated/client";
import { readLastEvents } from "../ledger/last-events";
import { decodeCursor, type Page, pageOfRows, pageQuery, walk } from "../paging";
import { parseInput, Refusal } from "../refusal";
import { pendFilter, plansMatching, type PlanPends } from "./filter";
import { markAt, pendOrder, readInOrder, type Mark } from "./order";
import { pends } from "./store";

/** The first finding of one edit. */
export interface PendFault extends Pick<Finding, "code" | "fieldName" | "value" | "message"> {
  title: string;
  /** How many findings the edit has on this encounter. */
  count: number;
}

export interface PendRow {
  crn: string;
  program: string;
  mode: Mode;
  partnerName: string;
  version: number;
  form: string;
  claimId: string;
  memberId: string;
  memberName: string;
  providers: string[];
  serviceFrom: Day;
  serviceTo: Day;
  charge: Cents;
  submissionId: string;
  submissionName: string;
  pendedOn: Day;
  ageDays: number;
  dueOn: Day | null;
  due: Due;
  /** Only the state can settle it. */
  forState: boolean;
  assignee: { id: string; email: string } | null;
  notes: number;
  /** One for each edit that pends it. */
  faults: PendFault[];
}

export const pendQuery = pendFilter.extend({ ...pendOrder.shape, ...pageQuery.shape });

export async function listPends(actor: Actor, query: unknown = {}): Promise<Page<PendRow>> {
  const { sort, direction, cursor, limit, ...filter } = parseInput(pendQuery, query);
  const plans = await plansMatching(actor, filter);
  const order = `${sort} ${direction}`;
  const after = cursor ? await markOfCursor(plans, cursor, order) : undefined;
  const found = await readInOrder(plans, filter, { sort, direction, after, limit: limit + 1 });
  const { items, next } = pageOfRows(found, limit, (last) => [order, last.encounterId, last.version]);
  return { items: await toRows(plans, items), next };
}

async function markOfCursor(plans: readonly PlanPends[], cursor: string, order: string): Promise<Mark> {
  const [id, version] = decodeCursor(cursor, order, ["bigint", "int"]) as [bigint, number];
  const mark = await markAt(plans, { id, version });
  if (!mark) throw new Refusal(400, "The cursor is from another filter. Start again from the first page.");
  return mark;
}

async function toRows(plans: readonly PlanPends[], found: readonly Pend[]): Promise<PendRow[]> {
  if (found.length === 0) return [];
  const among = <Key extends keyof Pend>(key: Key): { in: Pend[Key][] } => ({
    in: [...new Set(found.map((pend) => pend[key]))],
  });
  const [events, files, users, notes] = await Promise.all([
    readLastEvents(
      db(),
      found.map(({ encounterId }) => ({ id: encounterId })),
    ),
    db().submission.findMany({ where: { id: among("submissionId") }, select: { id: true, name: true } }),
    db().user.findMany({ where: { id: among("assigneeId") }, select: { id: true, email: true } }),
    db().encounterNote.groupBy({
      by: ["encounterId"],
      where: { encounterId: among("encounterId") },
      _count: true,
    }),
  ]);
  const fileNames = new Map(files.map(({ id, name }) => [id, name]));
  const noteCounts = new Map(notes.map(({ encounterId, _count }) => [encounterId, _count]));
  return found.map(({ encounterId, code: _code, partnerId, assigneeId, crn, charge, ...pend }) => {
    const { program, partnerName, today } = plans.find((plan) => plan.partnerId === partnerId)!;
    const { pendDeadline } = program;
    return {
      ...pend,
      crn: String(crn),
      charge: Number(charge),
      partnerName,
      submissionName: fileNames.get(pend.submissionId) ?? "",
      ageDays: daysBetween(pend.pendedOn, today),
      dueOn: pendDeadline ? dueOn(pendDeadline, pend.pendedOn) : null,
      due: pendDeadline ? dueOf(pendDeadline, pend.pendedOn, today) : "later",
      assignee: users.find(({ id }) => id === assigneeId) ?? null,
      notes: noteCounts.get(encounterId) ?? 0,
      faults: faultsOf(program, JSON.parse(events.get(encounterId)?.findings ?? "[]") as Finding[]),
    };
  });
}

function faultsOf(program: Program, findings: readonly Finding[]): PendFault[] {
  const faults = new Map<string, PendFault>();
  for (const { code, fieldName, value, message } of findings.filter(pends)) {
    const title = catalogue(program).get(code)?.title ?? code;
    const fault = faults.get(code) ?? { code, title, fieldName, value, message, count: 0 };
    fault.count++;
    faults.set(code, fault);
  }
  return [...faults.values()];
}

export async function exportPends(actor: Actor, query: object): Promise<AsyncIterable<PendRow>> {
  // A refusal must come before the download begins.
  await listPends(actor, { ...query, limit: 1 });
  await auditListExport(actor, "Pends");
  return walk((page) => listPends(actor, { ...query, ...page }));
}
