import { z } from "zod";
import type { Amendment } from "@/lib/core/encounter/amendment";
import type { Change } from "@/lib/core/encounter/correction";
import type { Cents } from "@/lib/core/values/money";
import { audit, auditListExport } from "../audit/audit";
import { can, scope, type Actor } from "../auth/actor";
import { db } from "../db/client";
import type { BulkChange, BulkItem } from "../db/generated/client";
import { BulkStatus, Mode } from "../db/generated/enums";
import { direction, keysetPage, pageQuery, parseQuery, walk, type Page, type Query } from "../paging";
import { shortText } from "../text";
import { KINDS, type Instruction } from "./instruction";
import { expiryOf, findBulkChange } from "./lifecycle";
import { isChanged, ITEM_OUTCOMES, type ItemOutcome } from "./outcomes";
import type { Summary } from "./summary";

export interface BulkProgress extends Pick<BulkChange, "id" | "status" | "done" | "total"> {
  /** Its last try failed. It is tried again. */
  stalled: boolean;
}

export interface BulkRow
  extends BulkProgress, Pick<BulkChange, "program" | "mode" | "title" | "comment" | "undoes" | "email"> {
  partnerName: string;
  kind: Instruction["kind"];
  createdAt: string;
  endedAt: string | null;
  /** The preview's, until it is done. */
  summary: Summary | null;
  /** How many encounters it changes. */
  changed: number | null;
}

export interface BulkDetail extends BulkRow {
  change: Instruction;
  forecast: Summary | null;
  expiresAt: string;
  /** Whether the actor can confirm, discard or undo it. */
  mayAct: boolean;
  undos: BulkRow[];
}

function progressOf({ id, status, done, total, failed }: BulkChange): BulkProgress {
  return { id, status, done, total, stalled: failed };
}

async function toRows(bulks: readonly BulkChange[]): Promise<BulkRow[]> {
  const partners = await db().partner.findMany({
    where: { id: { in: [...new Set(bulks.map(({ partnerId }) => partnerId))] } },
  });
  return bulks.map((bulk) => {
    const { program, mode, title, comment, undoes, email } = bulk;
    const summary = bulk.status === "discarded" ? null : ((bulk.result ?? bulk.forecast) as Summary | null);
    const changed = summary?.outcomes.filter(({ outcome }) => isChanged(outcome));
    return {
      ...progressOf(bulk),
      ...{ program, mode, title, comment, undoes, email, summary },
      partnerName: partners.find(({ id }) => id === bulk.partnerId)?.name ?? "",
      kind: (bulk.change as Instruction).kind,
      createdAt: bulk.createdAt.toISOString(),
      endedAt: bulk.endedAt?.toISOString() ?? null,
      changed: changed?.reduce((total, { count }) => total + count, 0) ?? null,
    };
  });
}

export async function getBulkProgress(actor: Actor, id: string): Promise<BulkProgress> {
  return progressOf(await findBulkChange(actor, id));
}

export async function getBulkChange(actor: Actor, id: string): Promise<BulkDetail> {
  const bulk = await findBulkChange(actor, id);
  const later = await db().bulkChange.findMany({
    where: { undoes: bulk.id, status: { not: "discarded" } },
    orderBy: { serial: "asc" },
  });
  const [row, ...undos] = await toRows([bulk, ...later]);
  return {
    ...row!,
    change: bulk.change as Instruction,
    forecast: bulk.forecast as Summary | null,
    expiresAt: expiryOf(bulk).toISOString(),
    mayAct: can(actor, "correct", bulk),
    undos,
  };
}

export const bulkQuery = pageQuery.extend({
  status: z.enum(BulkStatus).optional(),
  kind: z.enum(KINDS).optional(),
  mode: z.enum(Mode).optional(),
  partner: shortText.optional(),
  sort: z.enum(["started", "total"]).default("started"),
  direction: direction.default("desc"),
});

export async function listBulkChanges(actor: Actor, query: Query = {}): Promise<Page<BulkRow>> {
  const { status, kind, mode, partner, sort, ...page } = parseQuery(bulkQuery, query);
  const filters = { status, mode, partnerId: partner, change: kind && { path: ["kind"], equals: kind } };
  const serial = ["serial", "int"] as const;
  const { items, next } = await keysetPage<BulkChange>(
    sort === "total" ? [["total", "int"], serial] : [serial],
    page,
    ({ after, ...rest }) =>
      db().bulkChange.findMany({ where: { AND: [scope(actor), filters, after] }, ...rest }),
  );
  return { items: await toRows(items), next };
}

/** A comment can hold member data, so this is audited. */
export async function exportBulkChanges(actor: Actor, query: Query): Promise<AsyncIterable<BulkRow>> {
  parseQuery(bulkQuery, query);
  await auditListExport(actor, "Bulk changes");
  return walk((page) => listBulkChanges(actor, { ...query, ...page }));
}

export interface ItemRow {
  crn: string;
  program: string;
  claimId: string;
  /** The one that was chosen. A change makes the next. */
  version: number;
  charge: Cents;
  line: number | null;
  /** Null until the preview has reached it. */
  outcome: ItemOutcome | null;
  /** The change has been made. */
  applied: boolean;
  message: string | null;
  codes: string[];
  changes: Change[];
  /** The edits that it sets aside. */
  overrides: string[];
}

export const itemQuery = pageQuery.extend({
  outcome: z.enum(ITEM_OUTCOMES).optional(),
  code: shortText.optional().describe("An edit that pends or denies it afterwards."),
  sort: z.enum(["crn", "claimId", "charge"]).default("crn"),
  direction: direction.default("asc"),
});

export async function listBulkItems(actor: Actor, id: string, query: Query = {}): Promise<Page<ItemRow>> {
  const bulk = await findBulkChange(actor, id);
  const { outcome, code, sort, ...page } = parseQuery(itemQuery, query);
  if (bulk.status === "discarded") return { items: [], next: null };
  const filters = { bulkId: bulk.id, outcome, codes: code ? { has: code } : undefined };
  const { items, next } = await keysetPage<BulkItem>(
    [
      [sort, sort === "claimId" ? "text" : "bigint"],
      ["encounterId", "bigint"],
    ],
    page,
    ({ after, ...rest }) => db().bulkItem.findMany({ where: { AND: [filters, after] }, ...rest }),
  );
  return { items: items.map((item) => toItemRow(bulk, item)), next };
}

function toItemRow({ program }: BulkChange, item: BulkItem): ItemRow {
  const { claimId, version, line, message, codes } = item;
  const changed = isChanged(item.outcome ?? "");
  const amendment = JSON.parse(item.amendment ?? "null") as Amendment | null;
  return {
    ...{ program, claimId, version, line, message, codes },
    crn: String(item.crn),
    charge: Number(item.charge),
    outcome: item.outcome as ItemOutcome | null,
    applied: changed && item.stage === "settled",
    changes: JSON.parse(item.changes ?? "[]") as Change[],
    overrides: changed && amendment?.kind === "override" ? [...amendment.codes] : [],
  };
}

export async function exportBulkItems(
  actor: Actor,
  id: string,
  query: Query,
): Promise<AsyncIterable<ItemRow>> {
  const bulk = await findBulkChange(actor, id);
  parseQuery(itemQuery, query);
  await audit(db(), actor, { action: "export", owner: bulk, subject: ["bulk", bulk.id], detail: bulk.title });
  return walk((page) => listBulkItems(actor, id, { ...query, ...page }));
}
