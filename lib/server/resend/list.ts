import { z } from "zod";
import { catalogue } from "@/lib/core/catalogue";
import { addDays, daysBetween, type Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { auditListExport } from "../audit/audit";
import { can, type Actor } from "../auth/actor";
import { db } from "../db/client";
import type { Prisma, Resend } from "../db/generated/client";
import { Mode, ResendStatus } from "../db/generated/enums";
import { findSubmission } from "../intake/submissions";
import {
  direction,
  keysetPage,
  pageQuery,
  parseQuery,
  walk,
  type Order,
  type Page,
  type Query,
} from "../paging";
import { currentPrograms, dayIn } from "../partners/programs";
import { readablePlans, type ReadablePlan } from "../search/plans";
import { shortText } from "../text";
import { RESEND_KINDS, type ResendKind } from "./store";

export interface ResendRow {
  id: string;
  program: string;
  partnerName: string;
  mode: Mode;
  kind: ResendKind;
  /** Null for a file. */
  claimId: string | null;
  voids: boolean;
  /** Of the denied lines alone, where others were not denied. Null for a file. */
  charge: Cents | null;
  code: string;
  title: string;
  message: string;
  lines: number[];
  since: Day;
  /** In days, up to today or to its end. */
  age: number;
  attempts: number;
  submissionId: string;
  submissionName: string;
  segment: number | null;
  crn: string | null;
  status: ResendStatus;
  endedAt: string | null;
  resentIn: { submissionId: string; submissionName: string; crn: string | null } | null;
  closedBy: string | null;
  closeReason: string | null;
  /** The actor may close or reopen it. */
  changeable: boolean;
}

const name = shortText.trim().min(1);

/** Strict, and with no empty values, since a filter that was dropped would close more than was meant. */
export const resendFilter = z.strictObject({
  mode: z.enum(Mode).default("production"),
  partner: name.optional(),
  kind: z.enum(RESEND_KINDS).optional(),
  code: name.optional(),
  claimId: name.optional(),
  submission: name.optional().describe("The file in which it last failed."),
  olderThan: z.coerce.number().int().min(0).max(9999).optional().describe("In days since it first failed."),
});
export type ResendFilter = z.output<typeof resendFilter>;

export const resendQuery = pageQuery.extend({
  ...resendFilter.shape,
  status: z.enum([...Object.values(ResendStatus), "any"]).default("waiting"),
  sort: z.enum(["since", "claimId", "charge"]).default("since"),
  direction: direction.default("asc"),
});

const ID = ["id", "bigint"] as const;
const ORDERS: Record<z.output<typeof resendQuery>["sort"], Order<Resend>> = {
  since: [["since", "text"], ID],
  claimId: [["claimId", "text"], ID],
  charge: [["charge", "bigint"], ID],
};

export async function matchingResends(actor: Actor, filter: ResendFilter): Promise<Prisma.ResendWhereInput> {
  const { mode, partner, kind, code, claimId, submission, olderThan } = filter;
  if (submission) await findSubmission(actor, submission);
  const ofPlan = ({ id, program }: ReadablePlan): Prisma.ResendWhereInput => ({
    partnerId: id,
    since: olderThan === undefined ? undefined : { lt: addDays(dayIn(program, new Date()), -olderThan) },
  });
  const plans = await readablePlans(actor, { partner });
  const own = plans.length > 0 ? { OR: plans.map(ofPlan) } : { partnerId: { in: [] } };
  return { ...own, mode, kind, code, claimId, submissionId: submission };
}

async function matchingQuery(
  actor: Actor,
  asked: z.output<typeof resendQuery>,
): Promise<Prisma.ResendWhereInput> {
  return {
    ...(await matchingResends(actor, asked)),
    status: asked.status === "any" ? undefined : asked.status,
  };
}

export async function listResends(actor: Actor, query: Query = {}): Promise<Page<ResendRow>> {
  const asked = parseQuery(resendQuery, query);
  const where = await matchingQuery(actor, asked);
  const { items, next } = await keysetPage<Resend>(ORDERS[asked.sort], asked, ({ after, ...rest }) =>
    db().resend.findMany({ where: { AND: [where, after] }, ...rest }),
  );
  return { items: await toResendRows(actor, items), next };
}

export interface ResendTotals {
  count: number;
  charge: Cents;
  /** The commonest first. */
  reasons: { code: string; title: string; count: number; charge: Cents }[];
}

/** Of all that the filters let through. */
export async function totalResends(actor: Actor, query: Query = {}): Promise<ResendTotals> {
  const groups = await db().resend.groupBy({
    by: ["program", "code"],
    where: await matchingQuery(actor, parseQuery(resendQuery, query)),
    _count: true,
    _sum: { charge: true },
  });
  const programs = await currentPrograms(groups);
  const reasons = new Map<string, ResendTotals["reasons"][number]>();
  const totals = { count: 0, charge: 0 };
  for (const { program, code, _count, _sum } of groups) {
    const title = catalogue(programs.get(program)!).get(code)?.title ?? code;
    if (!reasons.has(code)) reasons.set(code, { code, title, count: 0, charge: 0 });
    for (const total of [totals, reasons.get(code)!]) {
      total.count += _count;
      total.charge += Number(_sum.charge);
    }
  }
  return { ...totals, reasons: [...reasons.values()].sort((a, b) => b.count - a.count) };
}

export async function exportResends(actor: Actor, query: Query = {}): Promise<AsyncIterable<ResendRow>> {
  const oldestFirst = { ...query, sort: "since", direction: "asc", cursor: undefined };
  await listResends(actor, { ...oldestFirst, limit: 1 });
  await auditListExport(actor, "To resend");
  return walk((page) => listResends(actor, { ...oldestFirst, ...page }));
}

export async function toResendRows(actor: Actor, rows: readonly Resend[]): Promise<ResendRow[]> {
  const programs = await currentPrograms(rows);
  const found = await db().submission.findMany({
    where: {
      id: { in: [...new Set(rows.flatMap((row) => [row.submissionId, row.resentIn ?? row.submissionId]))] },
    },
    select: { id: true, name: true, partner: { select: { name: true } } },
  });
  const files = new Map(found.map((file) => [file.id, file]));
  return rows.map((row) => {
    const { mode, voids, code, message, lines, since, attempts, submissionId, segment, status, resentIn } =
      row;
    const program = programs.get(row.program)!;
    const file = files.get(submissionId)!;
    return {
      ...{ mode, voids, code, message, lines, since, attempts, submissionId, segment, status },
      id: String(row.id),
      program: program.id,
      partnerName: file.partner.name,
      kind: row.kind as ResendKind,
      claimId: row.kind === "file" ? null : row.claimId,
      charge: row.kind === "file" ? null : Number(row.charge),
      title: catalogue(program).get(code)?.title ?? code,
      age: daysBetween(since, dayIn(program, row.endedAt ?? new Date())),
      submissionName: file.name,
      crn: row.crn?.toString() ?? null,
      endedAt: row.endedAt?.toISOString() ?? null,
      resentIn:
        resentIn === null
          ? null
          : {
              submissionId: resentIn,
              submissionName: files.get(resentIn)!.name,
              crn: row.resentCrn?.toString() ?? null,
            },
      closedBy: row.closedBy,
      closeReason: row.closeReason,
      changeable: can(actor, "correct", row) && (status === "waiting" || status === "closed"),
    };
  });
}
