import type { Finding } from "@/lib/core/edits/finding";
import type { Encounter } from "@/lib/core/encounter/encounter";
import type { Member } from "@/lib/core/encounter/reference";
import { referenceKeys } from "@/lib/core/encounter/reference-keys";
import {
  addSuggestionKeys,
  failingPaths,
  isAboutMember,
  suggest,
  type Suggestion,
} from "@/lib/core/encounter/suggestions";
import type { Plan } from "@/lib/core/plan";
import type { Program } from "@/lib/core/program";
import { db } from "../db/client";
import { planOf } from "../partners/partners";
import { memberAlias } from "./lists";
import { currentEdition, fetchReference } from "./lookup";
import { findRecords, type Found } from "./records";

export interface Pend {
  partnerId: string;
  encounter: Encounter;
  findings: readonly Finding[];
}

/** Each pend's suggestions, in the order given. A batch takes no more queries than one pend of each of its plans. */
export async function suggestionsFor(program: Program, pends: readonly Pend[]): Promise<Suggestion[][]> {
  const keys = referenceKeys([]);
  const aliases = new Set<string>();
  const partners = new Set<string>();
  for (const { partnerId, encounter, findings } of pends) {
    const paths = failingPaths(findings);
    addSuggestionKeys(keys, encounter, paths);
    if (paths.some(isAboutMember)) aliases.add(memberAlias(encounter.member));
    if (paths.length > 0) partners.add(partnerId);
  }
  if (partners.size === 0) return pends.map(() => []);

  const [reference, namesakes, plans] = await Promise.all([
    fetchReference(program.id, keys),
    membersByAlias(program.id, [...aliases]),
    plansOf([...partners]),
  ]);
  return pends.map(({ partnerId, encounter, findings }) => {
    const plan = plans.get(partnerId);
    if (!plan) return [];
    const clues = { plan, reference, namesakes: namesakes.get(memberAlias(encounter.member)) ?? [] };
    return suggest(program, encounter, findings, clues);
  });
}

async function plansOf(partnerIds: readonly string[]): Promise<Map<string, Plan>> {
  return new Map(await Promise.all(partnerIds.map(async (id) => [id, await planOf(id)] as const)));
}

async function membersByAlias(program: string, values: readonly string[]): Promise<Map<string, Member[]>> {
  const members = new Map<string, Member[]>();
  if (values.length === 0) return members;
  const edition = await currentEdition(db(), program);
  const [found] = await findRecords(program, edition, [{ list: "members", by: "alias", values }]);
  for (const [alias, member] of found as Found<"members">[]) {
    members.set(alias, [...(members.get(alias) ?? []), member]);
  }
  return members;
}
