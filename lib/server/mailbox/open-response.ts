import { z } from "zod";
import { type TableRows, tableRows } from "@/lib/core/responses/pages";
import type { ResponseKind, Statement } from "@/lib/core/responses/response";
import { audit, type Who } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { transaction } from "../db/client";
import type { Response } from "../db/generated/client";
import type { Download } from "../http/responses";
import { decodeCursor, encodeCursor, pageQuery, parseQuery, type Page, type Query } from "../paging";
import { currentProgram } from "../partners/programs";
import { notFound } from "../refusal";
import { store } from "../storage/store";
import { readText } from "../streams";
import { shortText } from "../text";
import { findResponse } from "./responses";
import { canOpen, purged } from "./retention";

async function open(actor: Actor & Who, id: string, action: "download" | "view-response"): Promise<Response> {
  const response = await findResponse(actor, id);
  if (!canOpen(actor, response)) throw purged(response, await currentProgram(response.program));
  await transaction(async (tx) => {
    // The state looking at a response does not mean that the plan has.
    if (!actor.headersOnly && actor.grants.some(({ partnerId }) => partnerId === response.partnerId)) {
      await tx.response.updateMany({
        where: { id: response.id, readAt: null },
        data: { readAt: new Date() },
      });
    }
    await audit(tx, actor, {
      action,
      owner: response,
      subject: ["response", response.id],
      detail: response.name,
    });
  });
  return response;
}

export async function downloadResponse(actor: Actor, id: string): Promise<Download> {
  const response = await open(actor, id, "download");
  const kind = await kindOf(response);
  return {
    name: response.name,
    bytes: await store().readable(response.storeKey),
    contentType: kind?.contentType,
  };
}

/** For one that is shown from its record, and not read back from its bytes. */
export async function markViewed(actor: Actor, id: string): Promise<void> {
  await open(actor, id, "view-response");
}

async function kindOf(response: Response): Promise<ResponseKind | undefined> {
  const { responseKinds } = await currentProgram(response.program);
  return responseKinds.find(({ kind }) => kind === response.kind);
}

async function view(actor: Actor, id: string): Promise<{ kind?: ResponseKind; text: AsyncIterable<string> }> {
  const response = await open(actor, id, "view-response");
  const kind = await kindOf(response);
  return { kind, text: kind?.unpack?.(store().read(response.storeKey)) ?? readText(response.storeKey) };
}

const statementQuery = pageQuery.extend({ tone: z.enum(["good", "bad", "waiting", "neutral"]).optional() });

/** The response in plain words. It is read from its start, and only as far as the page needs. */
export async function explainResponse(actor: Actor, id: string, query: Query = {}): Promise<Page<Statement>> {
  const { cursor, limit, tone } = parseQuery(statementQuery, query);
  const first = cursor ? Number(decodeCursor(cursor, "statement", ["int"])[0]) : 0;
  const { kind, text } = await view(actor, id);

  const items: Statement[] = [];
  let position = -1;
  for await (const statement of kind?.explain?.(text) ?? []) {
    if (++position < first || (tone && statement.tone !== tone)) continue;
    if (items.length === limit) return { items, next: encodeCursor(["statement", String(position)]) };
    items.push(statement);
  }
  return { items, next: null };
}

export type TableView = TableRows & Page<string[]>;

const tableQuery = pageQuery.extend({ table: shortText.optional() });

/** Every table with its count. Each has its first rows, or, where one is chosen, that one alone has a page of them. */
export async function tabulateResponse(actor: Actor, id: string, query: Query = {}): Promise<TableView[]> {
  const { cursor, limit, table: chosen } = parseQuery(tableQuery, query);
  const first = cursor && chosen ? Number(decodeCursor(cursor, "row", ["int"])[0]) : 0;
  const end = first + limit;
  const { kind, text } = await view(actor, id);

  const tables = await tableRows(kind?.tables?.(text) ?? [], { first, end, chosen });
  if (chosen && !tables.some((table) => table.id === chosen)) throw notFound("section");
  return tables.map((table) => {
    const hasMore = table.count > end && (chosen ?? table.id) === table.id;
    return { ...table, next: hasMore ? encodeCursor(["row", String(end)]) : null };
  });
}
