import { z } from "zod";
import { sum } from "@/lib/core/values/money";
import { mustBeAble, type Actor } from "../auth/actor";
import { db } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { direction, keysetPage, pageQuery, parseQuery, type Page, type Query } from "../paging";
import { notFound } from "../refusal";
import { shortText, storable } from "../text";
import { operatedPrograms } from "./operator";
import { totalsOf, type CycleTotals } from "./totals";

const CYCLE_STATUSES = ["running", "failing", "finished"] as const;

export interface CycleView {
  id: string;
  program: string;
  /** `failing` while any of its files is, or the reports of its close are. */
  status: (typeof CYCLE_STATUSES)[number];
  /** Null for a cycle that a person started. */
  cutOff: string | null;
  startedAt: string;
  startedBy: string | null;
  finishedAt: string | null;
  files: number;
  filesDone: number;
  records: number;
  recordsDone: number;
}

export interface CycleDetail extends CycleView {
  /** Null until it has finished. */
  totals: CycleTotals | null;
}

const WITH_FILES = {
  startedBy: { select: { email: true } },
  submissions: {
    select: { finalAt: true, failure: true, encounters: true, tracked: true, recordsProcessed: true },
  },
} as const;
type CycleRow = Prisma.CycleGetPayload<{ include: typeof WITH_FILES }>;

function toCycleView({ id, program, submissions: files, ...cycle }: CycleRow): CycleView {
  const failing = cycle.reportsFailing || files.some(({ failure }) => failure);
  return {
    id,
    program,
    status: cycle.finishedAt ? "finished" : failing ? "failing" : "running",
    cutOff: cycle.cutOff?.toISOString() ?? null,
    startedAt: cycle.startedAt.toISOString(),
    startedBy: cycle.startedBy?.email ?? null,
    finishedAt: cycle.finishedAt?.toISOString() ?? null,
    files: files.length,
    filesDone: files.filter(({ finalAt }) => finalAt).length,
    records: sum(files, ({ encounters, tracked }) => encounters + (tracked ?? 0)),
    recordsDone: sum(files, ({ recordsProcessed }) => recordsProcessed),
  };
}

export async function findCycle(actor: Actor, id: string): Promise<CycleRow> {
  const cycle = await db().cycle.findFirst({
    where: { id: storable(id), program: { in: operatedPrograms(actor) } },
    include: WITH_FILES,
  });
  if (!cycle) throw notFound("cycle");
  return cycle;
}

export async function getCycle(actor: Actor, id: string): Promise<CycleDetail> {
  const cycle = await findCycle(actor, id);
  return { ...toCycleView(cycle), totals: cycle.finishedAt && (await totalsOf(cycle)) };
}

export const cycleQuery = pageQuery.extend({
  program: shortText.optional(),
  status: z.enum(CYCLE_STATUSES).optional(),
  by: z.enum(["calendar", "operator"]).optional().describe("What started it."),
  direction: direction.default("desc").describe("By the time of its start."),
});

const FAILING = { OR: [{ reportsFailing: true }, { submissions: { some: { failure: { not: null } } } }] };
const WITH_STATUS: Record<CycleView["status"], Prisma.CycleWhereInput> = {
  running: { finishedAt: null, NOT: FAILING },
  failing: { finishedAt: null, ...FAILING },
  finished: { finishedAt: { not: null } },
};

export async function listCycles(actor: Actor, query: Query = {}): Promise<Page<CycleView>> {
  mustBeAble(actor, "operate");
  const { program, status, by, ...page } = parseQuery(cycleQuery, query);
  const filters = [
    { program: { in: operatedPrograms(actor) } },
    { program, cutOff: by && (by === "calendar" ? { not: null } : null) },
    status ? WITH_STATUS[status] : {},
  ];
  const { items, next } = await keysetPage<CycleRow>([["serial", "int"]], page, ({ after, ...rest }) =>
    db().cycle.findMany({ where: { AND: [...filters, after] }, include: WITH_FILES, ...rest }),
  );
  return { items: items.map(toCycleView), next };
}
