/** Corrections that the state's records make plain. None is ever applied unasked. */
import type { Finding } from "../edits/finding";
import type { Plan } from "../plan";
import { covers } from "../values/day";
import { CODE_SET_NAMES, codeAt } from "./code-lists";
import { applyCorrection, type CorrectableField } from "./correction";
import { isWith } from "./edits/shared";
import type { Encounter, Patient } from "./encounter";
import { valueAt } from "./pointer";
import { providerAt } from "./provider-at";
import type { Member, Reference } from "./reference";
import type { ReferenceKeys } from "./reference-keys";

export interface Suggestion {
  path: string;
  value: string;
  /** What in the state's records points to it, in a sentence. */
  why: string;
  /** The `path` of each finding that it answers. A wrong birth date can be a wrong member ID. */
  answers: string[];
}

export interface Clues {
  plan: Plan;
  /** For the keys that `addSuggestionKeys` names. */
  reference: Reference;
  /** Any plan's members who may have the claim's last name and birth date. */
  namesakes: readonly Member[];
}

type Guess = Omit<Suggestion, "answers">;

/** A spreadsheet drops leading zeros, and no code or ID that we have met begins with more than these. */
const MOST_LOST_ZEROS = 5;

/** Other ways to write a code or an ID: without punctuation, in capitals, and with zeros before it. */
function spellingsOf(sent: string): string[] {
  const bare = sent.toUpperCase().replace(/[\s.-]/g, "");
  const zeros = /^\d+$/.test(bare) ? MOST_LOST_ZEROS : 0;
  const all = Array.from({ length: zeros + 1 }, (_, count) => "0".repeat(count) + bare);
  return all.filter((spelling) => spelling !== sent && spelling !== "");
}

/** The fields at which findings hold the claim, and a correction could clear them. */
export function failingPaths(findings: readonly Finding[]): string[] {
  return [...new Set(findings.flatMap(({ path, severity }) => (severity === "pend" && path) || []))];
}

export function isAboutMember(path: string): boolean {
  return path.startsWith("/member/");
}

export function addSuggestionKeys(keys: ReferenceKeys, encounter: Encounter, paths: readonly string[]): void {
  for (const path of paths) {
    const spellings = spellingsOf(String(valueAt(encounter, path)));
    const stateId = providerAt(encounter, path)?.provider.stateId;
    if (isAboutMember(path)) keys.members.add(encounter.member.id);
    else if (codeAt(encounter, path)) for (const code of spellings) keys.codes.add(code);
    else if (stateId) for (const id of [stateId, ...spellingsOf(stateId)]) keys.providers.add(id);
  }
}

/** At most one for a field. Each is a value that a correction would take. */
export function suggest(
  rules: { correctableFields: readonly CorrectableField[] },
  encounter: Encounter,
  findings: readonly Finding[],
  clues: Clues,
): Suggestion[] {
  const byPath = new Map<string, Suggestion>();
  for (const failing of failingPaths(findings)) {
    const guess = isAboutMember(failing)
      ? forMember(encounter.member, failing, clues)
      : (forProvider(encounter, failing, clues) ?? forCode(encounter, failing, clues));
    if (!guess) continue;
    const tried = applyCorrection(rules, encounter, { [guess.path]: guess.value });
    if ("errors" in tried || tried.changes.length === 0) continue;
    byPath.set(guess.path, { ...guess, answers: [...(byPath.get(guess.path)?.answers ?? []), failing] });
  }
  return [...byPath.values()];
}

function only<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

function isSameName(one: string, other: string): boolean {
  const letters = (name: string): string => name.normalize("NFD").toUpperCase().replace(/\P{L}/gu, "");
  return letters(one) === letters(other);
}

function forMember(sent: Patient, path: string, { plan, reference, namesakes }: Clues): Guess | undefined {
  const isOwn = ({ pseudo, enrollments }: Member): boolean =>
    !pseudo && enrollments.some((enrollment) => isWith(plan, enrollment));
  const isNamed = ({ lastName, firstName }: Member): boolean =>
    isSameName(lastName, sent.lastName) && isSameName(firstName, sent.firstName);

  const matches = namesakes.filter(
    (each) => isOwn(each) && isNamed(each) && each.birthDate === sent.birthDate,
  );
  if (matches.length > 1) return undefined;
  if (matches[0] && matches[0].id !== sent.id) {
    const why = "Your plan has one member with this name and birth date.";
    return { path: "/member/id", value: matches[0].id, why };
  }

  // Under another name the ID may be the mistake, and taking its birth date would pin the claim on a stranger.
  const onFile = reference.members?.get(sent.id);
  if (!onFile || !isOwn(onFile) || !isNamed(onFile)) return undefined;
  const why = "The state has this on file for the member with this ID and name.";
  if (path === "/member/birthDate") return { path, value: onFile.birthDate, why };
  return path === "/member/sex" ? { path, value: onFile.sex, why } : undefined;
}

function forProvider(encounter: Encounter, path: string, { reference }: Clues): Guess | undefined {
  const named = /\/(npi|stateId)$/.test(path) && providerAt(encounter, path);
  if (!named || !named.provider.stateId) return undefined;
  const { provider, days } = named;
  const registered = (stateId: string): { stateId: string; npi: string | null; name: string }[] => {
    const onFile = reference.providers?.get(stateId);
    const fits = onFile?.stateId === stateId && covers(onFile.registrations, days.from, days.to);
    return fits ? [onFile] : [];
  };
  const onFile = registered(provider.stateId)[0] ?? only(spellingsOf(provider.stateId).flatMap(registered));
  const value = provider.npi ? onFile?.npi : onFile?.stateId;
  if (!onFile || !value) return undefined;
  return { path, value, why: `${onFile.name} is registered with it, under the state ID ${onFile.stateId}.` };
}

function forCode(encounter: Encounter, path: string, { reference }: Clues): Guess | undefined {
  const coded = codeAt(encounter, path);
  if (!coded) return undefined;
  const { set, code, day } = coded;
  const list = reference.codes?.[set];
  const value = only(spellingsOf(code).filter((spelling) => covers(list?.get(spelling) ?? [], day, day)));
  if (!value) return undefined;
  return { path, value, why: `Written so, it is in the ${CODE_SET_NAMES[set]} list on the date of service.` };
}
