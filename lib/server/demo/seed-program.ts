/** A demo's plans and reference lists. */
import type { Demo } from "@/lib/core/demo";
import type { ListName } from "@/lib/core/encounter/reference";
import type { Plan } from "@/lib/core/plan";
import { loadDemo } from "@/lib/programs";
import { db, transaction, type Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import { createPartner } from "../partners/partners";
import { currentEdition, lastLoads } from "../reference/editions";
import type { Entry } from "../reference/lists";
import { loadRecords } from "../reference/load";

export function partnerIdOf(program: string, plan: { name: string }): string {
  return `${program}-${plan.name
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join("-")}`;
}

/**
 * A program that has ever had its last list is complete, and what its operator has changed since is left alone. One
 * without it is new, was cut off, or was made when the demo had fewer lists.
 */
export async function seedProgram(
  program: string,
  demo: Demo,
  postponed: readonly ListName[],
): Promise<void> {
  const loaded = await lastLoads(db(), program);
  const lists = listsOf(demo).filter(([list]) => !postponed.includes(list));
  const last = lists.at(-1);
  const isComplete = last !== undefined && loaded.has(last[0]);
  await transaction(async (tx) => {
    for (const plan of demo.plans) {
      await seedPartner(tx, program, plan, isComplete);
      const where = { id: partnerIdOf(program, plan), contact: { equals: Prisma.DbNull } };
      if (plan.contact) await tx.partner.updateMany({ where, data: { contact: plan.contact } });
    }
  });
  if (isComplete) return addNewProviders(program, demo);
  for (const [list, entries] of lists) await loadRecords(program, list, entries());
}

/** Loads the lists that `seedDemo` was told to leave until later. */
export async function seedPostponed(program: string, postponed: readonly ListName[]): Promise<void> {
  for (const [list, entries] of listsOf(await loadDemo(program)))
    if (postponed.includes(list)) await loadRecords(program, list, entries());
}

/** Those that a later release has added, whose samples need them. One that the operator has removed stays so. */
async function addNewProviders(program: string, demo: Demo): Promise<void> {
  const since = { lte: await currentEdition(db(), program) };
  const providers = [...demo.providers()];
  const key = { in: providers.map(({ stateId }) => stateId) };
  const everListed = await db().referenceRecord.findMany({
    where: { program, list: "providers", key, since },
    select: { key: true },
  });
  const known = new Set(everListed.map((record) => record.key));
  const added = providers.filter(({ stateId }) => !known.has(stateId));
  if (added.length > 0) await loadRecords(program, "providers", added);
}

/** Those that have anything in them. */
function listsOf(demo: Demo): [ListName, () => Iterable<Entry<ListName>>][] {
  const lists: ReturnType<typeof listsOf> = [
    ["members", () => demo.members()],
    ["providers", () => demo.providers()],
    ["assignments", () => demo.assignments?.() ?? []],
    ["icd-10", () => demo.codes()],
    ["fee-for-service", () => demo.feeForService()],
    ["benefit-limits", () => demo.benefitLimits()],
    ["procedure-rules", () => demo.procedureRules()],
  ];
  return lists.filter(([, entries]) => !isEmpty(entries()));
}

function isEmpty(entries: Iterable<unknown>): boolean {
  return entries[Symbol.iterator]().next().done ?? false;
}

/** One that exists gains the identifiers that it lacks, since a later release's files may need them. */
async function seedPartner(tx: Tx, program: string, plan: Plan, isComplete: boolean): Promise<void> {
  const { name, identifiers, approvals, elections } = plan;
  const id = partnerIdOf(program, plan);
  const partner = await tx.partner.findUnique({ where: { id }, include: { identifiers: true } });
  if (!partner) {
    await createPartner(tx, {
      id,
      program,
      name,
      identifiers,
      approvals,
      elections,
      approvedForProduction: true,
    });
    return;
  }
  // What the operator has made of its name and identifiers is left alone.
  if (await tx.auditEvent.findFirst({ where: { program, partnerId: id, action: "change-partner" } })) return;
  if (!isComplete) await tx.partner.update({ where: { id }, data: { name, approvals } });
  const next = Math.max(-1, ...partner.identifiers.map(({ position }) => position)) + 1;
  const data = identifiers
    .filter(({ kind, value }) => !partner.identifiers.some((has) => has.kind === kind && has.value === value))
    .map((identifier, index) => ({ ...identifier, partnerId: id, position: next + index }));
  await tx.partnerIdentifier.createMany({ data });
}
