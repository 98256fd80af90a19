import { z } from "zod";
import { catalogue } from "@/lib/core/catalogue";
import type { Finding } from "@/lib/core/edits/finding";
import type { EncounterEdit } from "@/lib/core/encounter/edit";
import type { Program } from "@/lib/core/program";
import { auditListExport } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { db } from "../db/client";
import type { Prisma, Uncorrectable } from "../db/generated/client";
import { Mode } from "../db/generated/enums";
import { toEncounterRows, type EncounterRow } from "../ledger/encounters";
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
import { readablePlans, type ReadablePlan } from "../search/plans";
import { shortText } from "../text";

export interface ReplacementRow extends EncounterRow {
  /** What no online correction or override can clear. */
  faults: (Pick<Finding, "code" | "fieldName" | "value" | "message" | "fix"> & { title: string })[];
}

export const replacementQuery = pageQuery.extend({
  mode: z.enum(Mode).default("production"),
  partner: shortText.optional(),
  code: shortText.optional(),
  sort: z.enum(["crn", "charge"]).default("crn"),
  direction: direction.default("asc"),
});

const ID = ["encounterId", "bigint"] as const;
const ORDERS: Record<"crn" | "charge", Order<Uncorrectable>> = {
  crn: [["crn", "bigint"], ID],
  charge: [["charge", "bigint"], ID],
};

/** The edits that nobody can set aside. */
export function bindingEdits(program: Program): EncounterEdit[] {
  return program.encounterEdits.filter(({ overridable, settledByState }) => !overridable && !settledByState);
}

function matching(
  plans: readonly ReadablePlan[],
  { mode, code }: z.output<typeof replacementQuery>,
): Prisma.UncorrectableWhereInput {
  const ofPlan = ({ id, program }: ReadablePlan): Prisma.UncorrectableWhereInput => {
    const codes = bindingEdits(program).map((edit) => edit.code);
    return { partnerId: id, codes: { hasSome: codes.filter((each) => !code || each === code) } };
  };
  return plans.length > 0 ? { mode, OR: plans.map(ofPlan) } : { partnerId: { in: [] } };
}

/** The open pends that have a finding which no online correction or override can clear. */
export async function listReplacements(actor: Actor, query: Query = {}): Promise<Page<ReplacementRow>> {
  const asked = parseQuery(replacementQuery, query);
  const plans = await readablePlans(actor, asked);
  const { items, next } = await keysetPage<Uncorrectable>(ORDERS[asked.sort], asked, ({ after, ...rest }) =>
    db().uncorrectable.findMany({ where: { AND: [matching(plans, asked), after] }, ...rest }),
  );
  const stored = await db().encounter.findMany({
    where: { id: { in: items.map((each) => each.encounterId) } },
  });
  const rows = new Map((await toEncounterRows(stored)).map((row, place) => [stored[place]!.id, row]));
  return {
    next,
    items: items.map(({ encounterId, partnerId, findings }) => ({
      ...rows.get(encounterId)!,
      faults: faultsOf(plans.find(({ id }) => id === partnerId)!.program, JSON.parse(findings) as Finding[]),
    })),
  };
}

function faultsOf(program: Program, findings: readonly Finding[]): ReplacementRow["faults"] {
  return findings.flatMap(({ code, fieldName, value, message, fix }) => {
    const edit = catalogue(program).get(code);
    return !edit || edit.overridable || edit.settledByState
      ? []
      : { code, title: edit.title, fieldName, value, message, fix };
  });
}

export async function exportReplacements(
  actor: Actor,
  query: Query = {},
): Promise<AsyncIterable<ReplacementRow>> {
  const inCrnOrder = { ...query, sort: "crn", direction: "asc", cursor: undefined };
  await listReplacements(actor, { ...inCrnOrder, limit: 1 });
  await auditListExport(actor, "Encounters that need a replacement");
  return walk((page) => listReplacements(actor, { ...inCrnOrder, ...page }));
}
