import type { Encounter } from "@/lib/core/encounter/encounter";
import {
  CODE_SETS,
  type BenefitLimit,
  type ListName,
  type Reference,
  type RegisteredProvider,
} from "@/lib/core/encounter/reference";
import type { ReferenceKeys } from "@/lib/core/encounter/reference-keys";
import type { Records } from "@/lib/core/reference/kind";
import { loadedLists, type ListEdition } from "./editions";
import { allRecords, findRecords, type Wanted } from "./records";
import { asOneProvider } from "./shared-npi";

export { currentEdition } from "./editions";

/** The records that each value found. */
type Answers<List extends ListName = ListName> = Map<string, Records[List][]>;

/** Claims name the same few providers and codes over and over, and an edition never changes. */
const remembered = new Map<string, Answers>();
const MOST_REMEMBERED = 100_000;
let rememberedCount = 0;

function memoryOf({ id }: ListEdition): Answers {
  if (!remembered.has(id)) remembered.set(id, new Map());
  return remembered.get(id)!;
}

/**
 * What the state knew of these keys in an edition, by default the current one. A list that it had not loaded is
 * left out, so that its edits are skipped. The records may be shared with other callers, so change none.
 */
export async function fetchReference(
  program: string,
  keys: ReferenceKeys,
  edition?: number,
): Promise<Reference> {
  if (rememberedCount > MOST_REMEMBERED) {
    remembered.clear();
    rememberedCount = 0;
  }
  const loaded = await loadedLists(program, edition);
  const answers = await answer(program, [...loaded.values()], keys);
  function read<List extends ListName, Value>(
    list: List,
    fold: (records: Records[List][]) => Value,
  ): Map<string, Value> {
    const found = new Map<string, Value>();
    for (const [value, records] of answers.get(list) as Answers<List>) {
      if (records.length > 0) found.set(value, fold(records));
    }
    return found;
  }

  const reference: Reference = {};
  if (loaded.has("members")) reference.members = read("members", only);
  if (loaded.has("assignments")) reference.assignments = read("assignments", only);
  if (loaded.has("providers")) reference.providers = read("providers", distinctAsOne);
  if (loaded.has("procedure-rules")) reference.procedures = read("procedure-rules", only);
  if (loaded.has("fee-for-service")) reference.feeForService = read("fee-for-service", inClaimOrder);
  for (const set of CODE_SETS) {
    if (loaded.has(set)) (reference.codes ??= {})[set] = read(set, only);
  }
  const limits = loaded.get("benefit-limits");
  if (limits) reference.limits = await allLimits(program, limits);
  return reference;
}

function only<Stored>(records: Stored[]): Stored {
  return records[0]!;
}

/** Some states use the NPI as their own ID, and then it finds a provider twice. */
function distinctAsOne(providers: RegisteredProvider[]): RegisteredProvider {
  return asOneProvider([...new Map(providers.map((each) => [each.stateId, each])).values()]);
}

function inClaimOrder(claims: Encounter[]): Encounter[] {
  return claims.sort((a, b) => (a.claimId < b.claimId ? -1 : 1));
}

function searchOf(list: ListName, keys: ReferenceKeys): { values: Set<string>; by: Wanted["by"][] } {
  if (list === "members" || list === "assignments") return { values: keys.members, by: ["key"] };
  if (list === "fee-for-service") return { values: keys.members, by: ["alias"] };
  if (list === "providers") return { values: keys.providers, by: ["key", "alias"] };
  return { values: keys.codes, by: list === "benefit-limits" ? [] : ["key"] };
}

/** One query, for whatever is not remembered. Members are too many to remember. */
async function answer(
  program: string,
  lists: ListEdition[],
  keys: ReferenceKeys,
): Promise<Map<ListName, Answers>> {
  const searches = lists.map((load) => {
    const { values, by } = searchOf(load.list, keys);
    const memory = values === keys.members || by.length === 0 ? undefined : memoryOf(load);
    const answers: Answers = new Map();
    const unknown: string[] = [];
    for (const value of values) {
      const known = memory?.get(value);
      answers.set(value, known ?? []);
      if (!known) unknown.push(value);
    }
    return { list: load.list, by, memory, answers, unknown };
  });
  const questions = searches.flatMap(({ list, by, unknown, answers }) =>
    by.map((column) => ({ list, by: column, values: unknown, answers })),
  );
  const edition = Math.max(...lists.map(({ number }) => number));
  const found = await findRecords(program, edition, questions);
  questions.forEach(({ answers }, index) => {
    for (const [value, record] of found[index]!) answers.get(value)?.push(record);
  });
  for (const { memory, answers, unknown } of searches) {
    if (!memory) continue;
    for (const value of unknown) memory.set(value, answers.get(value)!);
    rememberedCount += unknown.length;
  }
  return new Map(searches.map(({ list, answers }) => [list, answers]));
}

async function allLimits(program: string, load: ListEdition): Promise<BenefitLimit[]> {
  const memory = memoryOf(load) as Answers<"benefit-limits">;
  let limits = memory.get("");
  if (!limits) {
    limits = [];
    for await (const batch of allRecords(program, load.number, "benefit-limits")) {
      limits.push(...batch.map(([, periods]) => periods));
    }
    memory.set("", limits);
    rememberedCount += limits.length;
  }
  return limits.flat();
}
