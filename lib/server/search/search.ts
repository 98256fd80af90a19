import { z } from "zod";
import { auditEachOwner } from "../audit/audit";
import { mustBeAble, scope, type Actor } from "../auth/actor";
import { db } from "../db/client";
import { SENT, toSubmissionView, WITH_NAMES, type SubmissionView } from "../intake/submissions";
import type { EncounterRow } from "../ledger/encounters";
import { decodeCursor, type Page, pageOfRows } from "../paging";
import { parseInput } from "../refusal";
import { toResendRows, type ResendRow } from "../resend/list";
import { containing, shortText } from "../text";
import { controlNumberOf } from "./control-numbers";
import { ENCOUNTER_KEYS, findEncounters, type EncounterKey, type Hit, type Hunt } from "./encounters";
import { spellings } from "./names";
import { readablePlans } from "./plans";

const SEARCH_KINDS = [...ENCOUNTER_KEYS, "resend", "file"] as const;
export type SearchKind = (typeof SEARCH_KINDS)[number];

export type SearchGroup =
  | ({ kind: EncounterKey; tooMany: boolean } & Page<EncounterRow>)
  | ({ kind: "resend" } & Page<ResendRow>)
  | ({ kind: "file" } & Page<SubmissionView>);

export interface SearchResults {
  /** Those in which something was found. */
  groups: SearchGroup[];
}

export const searchRequest = z
  .object({
    text: shortText.trim().min(1, "Type something to search for"),
    kind: z.enum(SEARCH_KINDS).optional().describe("Searches this group alone."),
    cursor: z.string().max(4000).optional().describe("A group's `next`. Give its `kind` too."),
    limit: z.int().min(1).max(100).default(10).describe("For each group."),
  })
  .refine(({ kind, cursor }) => kind || !cursor, { error: "A cursor needs its group's kind" });
export type SearchRequest = z.input<typeof searchRequest>;

const NEWEST = 10n ** 18n;
const LAST_SERIAL = 2 ** 31 - 1;

/** Tries the text as every key. It may be member data, so it is written nowhere. */
export async function search(actor: Actor, request: unknown): Promise<SearchResults> {
  mustBeAble(actor, "read");
  const { text, kind, cursor, limit } = parseInput(searchRequest, request, 422);
  const [before = NEWEST] = cursor ? (decodeCursor(cursor, kind!, ["bigint"]) as bigint[]) : [];
  const hunt = { actor, plans: await readablePlans(actor), text, before, count: limit + 1 };
  const all = await Promise.all((kind ? [kind] : SEARCH_KINDS).map((each) => searchGroup(each, hunt)));
  const groups = all.filter((group) => group.items.length > 0 || ("tooMany" in group && group.tooMany));

  const detail =
    groups.map((group) => `${group.items.length} by ${group.kind}`).join(", ") || "Nothing found";
  await auditEachOwner(actor, { action: "search", detail });
  return { groups };
}

async function searchGroup(kind: SearchKind, hunt: Hunt): Promise<SearchGroup> {
  const pageOf = <Row>(hits: Hit<Row>[]): Page<Row> => {
    const { items, next } = pageOfRows(hits, hunt.count - 1, ({ id }) => [kind, id]);
    return { items: items.map(({ row }) => row), next };
  };
  if (kind === "file") return { kind, ...pageOf(await findFiles(hunt)) };
  if (kind === "resend") return { kind, ...pageOf(await findResends(hunt)) };
  const { hits, tooMany } = await findEncounters(kind, hunt);
  return { kind, tooMany, ...pageOf(hits) };
}

async function findFiles({ actor, text, before, count }: Hunt): Promise<Hit<SubmissionView>[]> {
  const named = [{ name: containing(text) }, { controlNumbers: { some: { number: controlNumberOf(text) } } }];
  const serial = { lt: Math.max(0, Math.min(Number(before), LAST_SERIAL)) };
  const files = await db().submission.findMany({
    where: { AND: [scope(actor), SENT, { OR: named, serial }] },
    include: WITH_NAMES,
    orderBy: { serial: "desc" },
    take: count,
  });
  return Promise.all(
    files.map(async (file) => ({ id: BigInt(file.serial), row: await toSubmissionView(file) })),
  );
}

/** A rejected claim has no encounter, and its number must not find nothing. */
async function findResends({ actor, text, before, count }: Hunt): Promise<Hit<ResendRow>[]> {
  const all = await db().resend.findMany({ where: { ...scope(actor), claimId: { in: spellings(text) } } });
  const items = all
    .filter(({ id }) => id < before)
    .sort((a, b) => Number(b.id - a.id))
    .slice(0, count);
  if (items.length === 0) return [];
  return (await toResendRows(actor, items)).map((row) => ({ id: BigInt(row.id), row }));
}
