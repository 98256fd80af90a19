/** Reading table update requests. */
import { z } from "zod";
import type { Program } from "@/lib/core/program";
import type { TableChange } from "@/lib/core/reference/table-change/change";
import { daysBetween, type Day } from "@/lib/core/values/day";
import { grantsFor, scope, type Actor } from "../auth/actor";
import { db, type Tx } from "../db/client";
import type { Prisma, TableRequest } from "../db/generated/client";
import { RequestStatus, type Mode } from "../db/generated/enums";
import { direction, keysetPage, pageQuery, parseQuery, type Order, type Page, type Query } from "../paging";
import { currentPrograms, dayIn } from "../partners/programs";
import { notFound, Refusal } from "../refusal";
import { containing, shortText, storable } from "../text";

export type StoredRequest = Omit<TableRequest, "covered">;

/** That column can be long, and only one count needs it. */
export const WITHOUT_COVERED = { omit: { covered: true } } as const;

export interface RequestView {
  id: string;
  program: string;
  partnerId: string;
  partnerName: string;
  crn: string;
  mode: Mode;
  code: string;
  change: TableChange;
  title: string;
  neededFrom: Day;
  explanation: string;
  references: string;
  attachment: { name: string; size: number } | null;
  raisedBy: string;
  raisedAt: string;
  dueOn: Day;
  /** While it is open. Below zero, it is overdue. */
  daysLeft: number | null;
  status: RequestStatus;
  closedBy: string | null;
  closedAt: string | null;
  feedback: string | null;
  startsOn: Day | null;
}

export function changeOf({ change }: StoredRequest): TableChange {
  return change as TableChange;
}

export async function findRequest(actor: Actor, id: string): Promise<StoredRequest> {
  const where = { AND: [scope(actor), { id: storable(id) }] };
  const found = await db().tableRequest.findFirst({ where, ...WITHOUT_COVERED });
  if (!found) throw notFound("request");
  return found;
}

export function noLongerOpen({ status }: StoredRequest): Refusal {
  return new Refusal(409, `This request has already been ${status}.`);
}

/** Of several who close a request at once, the first wins and the others are refused. */
export async function close(
  tx: Tx,
  actor: Actor,
  id: string,
  outcome: Prisma.TableRequestUpdateManyMutationInput & { status: RequestStatus },
): Promise<void> {
  const { count } = await tx.tableRequest.updateMany({
    where: { id, status: "open" },
    data: { ...outcome, openTitle: null, closedBy: actor.email, closedAt: new Date() },
  });
  if (count === 0)
    throw noLongerOpen(await tx.tableRequest.findUniqueOrThrow({ where: { id }, ...WITHOUT_COVERED }));
}

export async function toViews(rows: readonly StoredRequest[]): Promise<RequestView[]> {
  if (rows.length === 0) return [];
  const programs = await currentPrograms(rows);
  const partners = await db().partner.findMany({ where: { id: { in: rows.map((row) => row.partnerId) } } });
  const names = new Map(partners.map(({ id, name }) => [id, name]));
  return rows.map((row) => toView(row, programs.get(row.program)!, names.get(row.partnerId) ?? ""));
}

function toView(row: StoredRequest, program: Program, partnerName: string): RequestView {
  const { serial: _serial, openTitle: _openTitle, fileKey: _fileKey, fileName, fileSize, ...shown } = row;
  return {
    ...shown,
    partnerName,
    crn: String(row.crn),
    change: changeOf(row),
    attachment: fileName === null ? null : { name: fileName, size: fileSize ?? 0 },
    raisedAt: row.raisedAt.toISOString(),
    closedAt: row.closedAt?.toISOString() ?? null,
    daysLeft: row.status === "open" ? daysBetween(dayIn(program, new Date()), row.dueOn) : null,
  };
}

/** Each program's day ends in its own time zone. */
async function overdue(actor: Actor): Promise<Prisma.TableRequestWhereInput> {
  const programs = [...(await currentPrograms(grantsFor(actor, "read"))).values()];
  const late = programs.map((each) => ({ program: each.id, dueOn: { lt: dayIn(each, new Date()) } }));
  return { status: "open", OR: late };
}

export const requestQuery = pageQuery.extend({
  status: z
    .enum([...Object.values(RequestStatus), "overdue"])
    .optional()
    .describe("`overdue` is open and past its due date."),
  partner: shortText.optional(),
  words: shortText.optional().describe("Part of the title, such as a procedure code."),
  sort: z.enum(["raised", "title", "neededFrom"]).default("raised"),
  direction: direction.default("desc"),
});

const SERIAL = ["serial", "int"] as const;
const ORDERS: Record<z.output<typeof requestQuery>["sort"], Order<StoredRequest>> = {
  raised: [SERIAL],
  title: [["title", "text"], SERIAL],
  neededFrom: [["neededFrom", "text"], SERIAL],
};

export async function listRequests(actor: Actor, query: Query = {}): Promise<Page<RequestView>> {
  const { status, partner, words, sort, ...page } = parseQuery(requestQuery, query);
  const filters = [
    scope(actor),
    status === "overdue" ? await overdue(actor) : { status },
    { partnerId: partner, title: words ? containing(words) : undefined },
  ];
  const { items, next } = await keysetPage<StoredRequest>(ORDERS[sort], page, ({ after, ...rest }) =>
    db().tableRequest.findMany({ where: { AND: [...filters, after] }, ...rest, ...WITHOUT_COVERED }),
  );
  return { items: await toViews(items), next };
}

export async function countOpenRequests(actor: Actor): Promise<{ open: number; overdue: number }> {
  const count = (where: Prisma.TableRequestWhereInput): Promise<number> =>
    db().tableRequest.count({ where: { AND: [scope(actor), where] } });
  return { open: await count({ status: "open" }), overdue: await count(await overdue(actor)) };
}

/** What has become of the plan's pends that an approval covered. */
export interface Clearing {
  covered: number;
  cleared: number;
  /** Not yet edited again. */
  waiting: number;
}

/** Each pend's next event tells, so that a later void or correction changes no count. */
async function clearingOf(id: string): Promise<Clearing> {
  const [clearing] = await db().$queryRaw<[Clearing]>`
    SELECT count(*)::int AS covered, (count(*) FILTER (WHERE next.status = 'approved'))::int AS cleared,
      (count(*) FILTER (WHERE next.status IS NULL))::int AS waiting
    FROM (SELECT unnest(covered) AS id FROM table_request WHERE id = ${id}) AS last
      CROSS JOIN LATERAL (SELECT encounter_id FROM ledger_event WHERE id = last.id LIMIT 1) AS pend
      LEFT JOIN LATERAL (
        SELECT status FROM (SELECT id, status FROM ledger_event WHERE encounter_id = pend.encounter_id OFFSET 0) AS events
        WHERE events.id > last.id ORDER BY events.id LIMIT 1
      ) AS next ON true`;
  return clearing;
}

export interface RequestDetail extends RequestView {
  /** Once it is approved. */
  pends: Clearing | null;
}

export async function getRequest(actor: Actor, id: string): Promise<RequestDetail> {
  const stored = await findRequest(actor, id);
  const [view] = await toViews([stored]);
  return { ...view!, pends: stored.status === "approved" ? await clearingOf(stored.id) : null };
}
