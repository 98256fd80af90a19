import { z } from "zod";
import type { RegisteredProvider } from "@/lib/core/encounter/reference";
import { covers, type Day } from "@/lib/core/values/day";
import type { Actor } from "../auth/actor";
import { Prisma } from "../db/generated/client";
import { direction, type Page, pageQuery, parseQuery, type Query } from "../paging";
import { shortText } from "../text";
import { anyRecord, beginsWith, hasWords, lookUpFields, openShelf, searchRecords } from "./search";

export interface ProviderRow extends RegisteredProvider {
  /** On the day that was asked about. */
  registered: boolean;
}

export interface ProviderPage extends Page<ProviderRow> {
  on: Day;
}

export const providerQuery = pageQuery.extend({
  ...lookUpFields,
  search: shortText.trim().default("").describe("The start of an NPI or state ID, or words of the name."),
  sort: z.enum(["stateId", "npi", "name"]).default("name"),
  direction: direction.default("asc"),
});

const ORDERS = { stateId: "key", npi: "alias", name: "name" } as const;

export async function lookUpProviders(actor: Actor, query: Query = {}): Promise<ProviderPage> {
  const { search, sort, program, on, ...page } = parseQuery(providerQuery, query);
  const shelf = await openShelf(actor, { program, on });
  const lists = ["providers"] as const;
  const id = search.toUpperCase();
  const byId = Prisma.sql`(${beginsWith("key", id)} OR ${beginsWith("alias", id)})`;
  const where = /\d/.test(id) && (await anyRecord(shelf, lists, byId)) ? byId : hasWords(search);
  const { items, next } = await searchRecords(shelf, { lists, where, order: ORDERS[sort], ...page });
  return {
    on: shelf.on,
    items: items.map(({ record }) => ({
      ...record,
      registered: covers(record.registrations, shelf.on, shelf.on),
    })),
    next,
  };
}
