import type { Day } from "../values/day";
import { contractYearsOf } from "./benefits";
import { type Encounter, type Standing, serviceDates, VOID } from "./encounter";
import type { Reference } from "./reference";

/** An encounter that the ledger has processed. */
export interface PastEncounter extends Standing {
  /** Empty for another plan's, and for an earlier record of a dry run. */
  crn: string;
  /** Nothing of another plan's encounter may appear in a finding. */
  own: boolean;
  encounter: Encounter;
  /** One for each of its lines. Only approved lines count toward duplicates and limits. */
  lines: readonly Standing[];
  /** It came in the same file as the encounter that is being judged. */
  sameFile?: boolean;
  /** The encounter that is being judged has already ended it. It is shown as approved, to be cited again. */
  ended?: boolean;
}

/** The ledger as it stands before the encounter that is being judged, which is never in it. */
export interface History {
  /** The plan's own encounters with this number, as `originalsBy` reads it, or with this `fillKey`. Oldest first. */
  cited(number: string): readonly PastEncounter[];
  /** Every plan's encounters for the member that have an approved line and touch these days. Oldest first. */
  counted(memberId: string, from: Day, to: Day): readonly PastEncounter[];
  /** With `pendsAreOnFile`: the plan's earlier pends for the member that touch these days. Oldest first. */
  pended(memberId: string, from: Day, to: Day): readonly PastEncounter[];
  /** With `pendsAreOnFile`: the plan's earlier voids and replacements that cite this number, and are pended. */
  citing(number: string): readonly PastEncounter[];
  /** With `uniqueClaimIds`: the plan's other encounters that have a better right to this number. Oldest first. */
  bearing(claimId: string): readonly PastEncounter[];
}

/** The days of its member's history that the edits will ask about, which the ledger fetches beforehand. */
export function historySpan(encounter: Encounter, reference: Reference): { from: Day; to: Day } | null {
  const member = reference.members?.get(encounter.member.id);
  if (member?.pseudo || encounter.deniedByPlan || encounter.frequency === VOID) return null;
  const span = serviceDates(encounter);
  if (span.from === "") return null;
  for (const limit of reference.limits ?? []) {
    for (const year of contractYearsOf(limit, encounter, (member ?? encounter.member).birthDate)) {
      if (year.from < span.from) span.from = year.from;
      if (year.to > span.to) span.to = year.to;
    }
  }
  return span;
}
