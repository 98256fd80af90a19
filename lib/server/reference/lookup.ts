import type { Diagnosis } from "@/lib/core/encounter/encounter";
import type { Member, Reference, RegisteredProvider } from "@/lib/core/encounter/reference";
import type { ReferenceKeys } from "@/lib/core/encounter/reference-keys";
import type { Span } from "@/lib/core/values/day";
import { db, type Tx } from "../db/client";
import { storable } from "../text";

const CODE_SETS: readonly Diagnosis["set"][] = ["icd-9", "icd-10"];

export type ListName = "members" | "providers" | Diagnosis["set"];

export async function loadedLists(program: string): Promise<Set<ListName>> {
  const lists = await db().referenceList.findMany({ where: { program } });
  return new Set(lists.map(({ name }) => name as ListName));
}

/** What the state knows of these keys. A list that it has not loaded is left out, so that its edits are skipped. */
export async function fetchReference(
  program: string,
  keys: ReferenceKeys,
  edition?: number,
): Promise<Reference> {
  const loaded = await loadedLists(program);
  const reference: Reference = {};
  if (loaded.has("members")) reference.members = await fetchMembers(program, keys.members);
  if (loaded.has("providers")) reference.providers = await fetchProviders(program, keys.providers);
  for (const set of CODE_SETS.filter((each) => loaded.has(each))) {
    reference.codes = { ...reference.codes, [set]: await fetchCodes(program, set, keys.codes) };
  }
  return reference;
}

async function fetchMembers(program: string, ids: Set<string>): Promise<Map<string, Member>> {
  const members = await db().$queryRaw<Member[]>`
    SELECT id, last_name AS "lastName", first_name AS "firstName", birth_date AS "birthDate", sex,
      (SELECT coalesce(json_agg(json_build_object('planId', plan_id, 'from', from_day, 'to', to_day)
          ORDER BY from_day), '[]')
        FROM enrollment WHERE enrollment.program = member.program AND member_id = member.id) AS enrollments
    FROM member WHERE program = ${program} AND id = ANY(${[...ids].map(storable)}::text[])`;
  return new Map(members.map((member) => [member.id, member]));
}

async function fetchProviders(program: string, keys: Set<string>): Promise<Map<string, RegisteredProvider>> {
  const wanted = [...keys].map(storable);
  const providers = await db().$queryRaw<RegisteredProvider[]>`
    SELECT state_id AS "stateId", npi, name,
      (SELECT coalesce(json_agg(json_build_object('from', from_day, 'to', to_day) ORDER BY from_day), '[]')
        FROM registration
        WHERE registration.program = provider.program AND registration.state_id = provider.state_id
      ) AS registrations
    FROM provider
    WHERE program = ${program} AND (npi = ANY(${wanted}::text[]) OR state_id = ANY(${wanted}::text[]))
    ORDER BY state_id`;
  const byKey = new Map<string, RegisteredProvider>();
  for (const provider of providers) {
    byKey.set(provider.stateId, provider);
    if (provider.npi) byKey.set(provider.npi, provider);
  }
  return byKey;
}

async function fetchCodes(program: string, set: string, codes: Set<string>): Promise<Map<string, Span[]>> {
  const rows = await db().$queryRaw<{ code: string; spans: Span[] }[]>`
    SELECT code, json_agg(json_build_object('from', from_day, 'to', to_day) ORDER BY from_day) AS spans
    FROM listed_code
    WHERE program = ${program} AND code_set = ${set} AND code = ANY(${[...codes].map(storable)}::text[])
    GROUP BY code`;
  return new Map(rows.map(({ code, spans }) => [code, spans]));
}

export async function currentEdition(tx: Tx, program: string): Promise<number> {
  const counter = await tx.counter.findUnique({
    where: { program_name: { program, name: "reference-edition" } },
  });
  return Number(counter?.issued ?? 0);
}
