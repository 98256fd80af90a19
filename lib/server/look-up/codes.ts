import { z } from "zod";
import {
  type BenefitLimit,
  CODE_SETS,
  type CodeSet,
  type ListedCode,
  type ProcedureRule,
} from "@/lib/core/encounter/reference";
import { referenceKeys } from "@/lib/core/encounter/reference-keys";
import { includes, inRange } from "@/lib/core/encounter/periods";
import { covers, type Day, type Span } from "@/lib/core/values/day";
import type { Actor } from "../auth/actor";
import { Prisma } from "../db/generated/client";
import { direction, type Page, pageQuery, parseQuery, type Query } from "../paging";
import { inEdition } from "../reference/editions";
import { fetchReference } from "../reference/lookup";
import { shortText } from "../text";
import {
  anyRecord,
  beginsWith,
  hasWords,
  lookUpFields,
  openShelf,
  searchRecords,
  type Shelf,
} from "./search";

export interface CodeRow {
  code: string;
  /** Null for a procedure that no loaded set lists, though a rule or a limit names it. */
  set: CodeSet | null;
  description: string;
  periods: Span[];
  /** On the day that was asked about. Null where no set lists it. */
  valid: boolean | null;
  rules: readonly ProcedureRule[];
  limits: BenefitLimit[];
}

export interface CodePage extends Page<CodeRow> {
  on: Day;
  /** Those that are loaded. */
  sets: CodeSet[];
}

export const codeQuery = pageQuery.extend({
  ...lookUpFields,
  search: shortText.trim().default("").describe("The start of a code, with or without its dot, or words."),
  set: z.enum(CODE_SETS).optional(),
  sort: z.enum(["code", "description"]).default("code"),
  direction: direction.default("asc"),
});

const PROCEDURE_SETS: readonly CodeSet[] = ["cpt", "hcpcs", "cdt"];

export async function lookUpCodes(actor: Actor, query: Query = {}): Promise<CodePage> {
  const { search, set, sort, program, on, ...page } = parseQuery(codeQuery, query);
  const shelf = await openShelf(actor, { program, on });
  const sets = CODE_SETS.filter((each) => shelf.lists.includes(each));
  const lists = set ? [set] : [...sets, "procedure-rules" as const];
  const typed = asStored(search);
  // A revenue code is often written without its leading zero.
  const byCode = Prisma.sql`(${beginsWith("key", typed)} OR list = 'revenue' AND key = ${`0${typed}`})`;
  const wanted = typed && (await anyRecord(shelf, lists, byCode)) ? byCode : hasWords(search);
  const where = Prisma.sql`${wanted} AND ${listedOnce(shelf)}`;
  const { items, next } = await searchRecords(shelf, {
    lists,
    where,
    order: sort === "code" ? "key" : "name",
    ...page,
  });

  const keys = { ...referenceKeys([]), codes: new Set(items.map(({ key }) => key)) };
  const { procedures, limits = [] } = await fetchReference(shelf.program, keys, shelf.edition);
  const rowOf = (code: string, listed: readonly ListedCode[]): CodeRow => {
    const shown = listed.find((period) => includes(period, shelf.on)) ?? listed.at(-1);
    const isProcedure = !shown || PROCEDURE_SETS.includes(shown.set);
    const rangesOf = (limit: BenefitLimit): BenefitLimit["procedures"] =>
      isProcedure ? limit.procedures : shown.set === "revenue" ? limit.revenueCodes : undefined;
    return {
      code,
      set: shown?.set ?? null,
      description: shown?.description ?? "",
      periods: listed.map(({ from, to }) => ({ from, to })),
      valid: shown ? covers(listed, shelf.on, shelf.on) : null,
      rules: (isProcedure && procedures?.get(code)) || [],
      limits: limits.filter((limit) => rangesOf(limit)?.some((range) => inRange(range, code))),
    };
  };

  const rows = items.map(({ list, key, record }) =>
    rowOf(key, list === "procedure-rules" ? [] : (record as ListedCode[])),
  );
  if (rows.length === 0 && !set && !page.cursor) {
    // Where the state has loaded no licensed list, a limit's range may be all that knows of a procedure.
    const unlisted = rowOf(typed, []);
    if (unlisted.limits.length > 0) rows.push(unlisted);
  }
  return { on: shelf.on, sets, items: rows, next };
}

/** Codes are stored without dots, and drug codes with each of their three parts padded. */
function asStored(typed: string): string {
  const [, labeler, product, size] = /^(\d{4,5})-(\d{3,4})(?:-(\d{1,2}))?$/.exec(typed) ?? [];
  if (labeler && product)
    return labeler.padStart(5, "0") + product.padStart(4, "0") + (size?.padStart(2, "0") ?? "");
  return typed.replace(/[.-]/g, "").toUpperCase();
}

/** A procedure's rules are shown with its code, and by themselves only where no set has it. */
function listedOnce({ program, edition }: Shelf): Prisma.Sql {
  return Prisma.sql`(list <> 'procedure-rules' OR NOT EXISTS (
    SELECT FROM reference_record AS listed
    WHERE program = ${program} AND list = ANY(${PROCEDURE_SETS}::text[]) AND key = reference_record.key
      AND ${inEdition(edition)} OFFSET 0))`;
}
