import type { Program } from "../program";
import { citesOriginal, type Encounter, type EncounterStatus, isLive, REPLACEMENT, VOID } from "./encounter";
import type { History, PastEncounter } from "./history";
import { isFillKey } from "./prescription";

const PAID_FIRST: readonly EncounterStatus[] = ["approved", "pended", "denied"];

/** Whether a reversal or rebill names its original by the fill, and not by a number. */
export function citesFill({ prescription, originalClaim }: Encounter): boolean {
  return prescription !== undefined && isFillKey(originalClaim);
}

/** All that bear the number that a claim cites. A fill is looked for only among its member's claims. */
export function citedBy(encounter: Encounter, history: History): readonly PastEncounter[] {
  const cited = history.cited(encounter.originalClaim);
  if (!citesFill(encounter)) return cited;
  return cited.filter((past) => past.encounter.member.id === encounter.member.id);
}

/** The standing encounter that a void or replacement cites, if there is one. */
export function findOriginal(
  encounter: Encounter,
  history: History | undefined,
  by: Program["originalsBy"],
): PastEncounter | undefined {
  if (!history || !citesOriginal(encounter) || encounter.originalClaim === "") return undefined;
  const standing = citedBy(encounter, history).filter(({ status }) => isLive(status));
  if (by !== "claimId" && !citesFill(encounter)) return standing.at(-1);

  // A number or a fill is used again on voids, replacements and resubmissions, so several can bear it.
  const candidates = standing.filter(
    (past) => encounter.frequency === VOID || past.encounter.frequency !== VOID,
  );
  const sameForm = candidates.filter((past) => past.encounter.form === encounter.form);
  const among = sameForm.length > 0 ? sameForm : candidates;
  return PAID_FIRST.map((status) => among.findLast((past) => past.status === status)).find(Boolean);
}

/** A resubmission puts a pend right, and the form may be just what was wrong. */
export function fitsForm(citing: Encounter, original: Encounter): boolean {
  return citing.form === original.form || citing.replacementKind === "resubmission";
}

/**
 * With `pendsAreOnFile`, what a claim would take the place of: its original and, for a replacement, whatever that
 * one was still waiting to replace, and so on back.
 */
export function lineageOf(
  encounter: Encounter,
  original: PastEncounter,
  history: History | undefined,
  by: Program["originalsBy"],
): PastEncounter[] {
  const lineage = [original];
  for (let last = original; encounter.frequency === REPLACEMENT && last.status === "pended";) {
    const earlier = findOriginal(last.encounter, history, by);
    if (!earlier || !fitsForm(last.encounter, earlier.encounter) || lineage.includes(earlier)) break;
    lineage.push((last = earlier));
  }
  return lineage;
}

/** The other voids and replacements of a lineage that pended, and have nothing left to end once it is ended. */
export function attemptsOn(
  lineage: readonly PastEncounter[],
  history: History | undefined,
  by: Program["originalsBy"],
): PastEncounter[] {
  const found = new Set(lineage);
  for (const { crn, encounter } of found) {
    for (const attempt of history?.citing(by === "claimId" ? encounter.claimId : crn) ?? []) {
      if (fitsForm(attempt.encounter, encounter)) found.add(attempt);
    }
  }
  return [...found].slice(lineage.length);
}

/** An earlier record of a dry run has no CRN to be known by. */
export function isSameEncounter(a: PastEncounter, b: PastEncounter | undefined): boolean {
  return b !== undefined && (a.encounter === b.encounter || (a.crn !== "" && a.crn === b.crn));
}
