import type { EncounterContext, EncounterEdit, Twinned } from "@/lib/core/encounter/edit";
import { DUPLICATE_EDITS as SHARED } from "@/lib/core/encounter/edits/duplicates";
import { hasPseudoId, lacksOriginal, sharesHistory } from "@/lib/core/encounter/edits/shared";
import { citesOriginal, type Encounter, serviceDates } from "@/lib/core/encounter/encounter";
import { paidByState } from "@/lib/core/encounter/fee-for-service";
import type { PastEncounter } from "@/lib/core/encounter/history";
import { isSameEncounter, lineageOf } from "@/lib/core/encounter/original";
import { DUPLICATE_RULES, type DuplicateKey, duplicateKeys, type DuplicateRule } from "../duplicates";
import { withCode } from "./shared";

/** The keys of a version never change, and a member's encounters are compared with one another many times. */
const KEYS = new WeakMap<Encounter, readonly DuplicateKey[]>();

function keysOf(encounter: Encounter): readonly DuplicateKey[] {
  if (!KEYS.has(encounter)) KEYS.set(encounter, duplicateKeys(encounter));
  return KEYS.get(encounter)!;
}

/** The service of an earlier encounter that has this key, and stands so. */
function twinIn(past: PastEncounter, { key }: DuplicateKey, status: "approved" | "pended"): Twinned[] {
  const same = keysOf(past.encounter).find(
    (other) =>
      other.key === key && (other.line === undefined ? past : past.lines[other.line])?.status === status,
  );
  return same ? [{ encounter: past.encounter, line: same.line, past }] : [];
}

/** What finds the twins of each of a claim's services. */
type Search = (
  encounter: Encounter,
  context: EncounterContext,
  original: PastEncounter | undefined,
) => (key: DuplicateKey) => Twinned[];

const NO_TWINS = (): Twinned[] => [];

const amongOwn: Search = (encounter, context, original) => {
  const { history } = context.reference;
  if (!history || hasPseudoId(encounter, context)) return NO_TWINS;
  const { from, to } = serviceDates(encounter);
  const lineage = original ? lineageOf(encounter, original, history, "claimId") : [];
  const isOther = (past: PastEncounter): boolean =>
    past.own && !lineage.some((each) => isSameEncounter(past, each));
  const counted = history.counted(encounter.member.id, from, to).filter(isOther);
  // A pended resubmission or adjustment stands for nothing yet: its original does.
  const pended = (
    sharesHistory(encounter, context) ? history.pended(encounter.member.id, from, to) : []
  ).filter((past) => isOther(past) && !citesOriginal(past.encounter));

  return (key) => {
    // A replacement keeps its original's place in line, or it would wait for the pends that wait for it.
    const first = lineage.findLast((past) => keysOf(past.encounter).some((other) => other.key === key.key));
    const ahead = first
      ? pended.filter(({ crn }) => first.status === "pended" && crn !== "" && crn < first.crn)
      : pended;
    return [
      ...counted.flatMap((past) => twinIn(past, key, "approved")),
      ...ahead.flatMap((past) => twinIn(past, key, "pended")),
    ];
  };
};

/** Another plan's pend may be for a member who was never its own, so only what is approved counts. */
const amongOthers: Search = (encounter, context) => {
  const { reference } = context;
  if (!sharesHistory(encounter, context)) return NO_TWINS;
  const dates = serviceDates(encounter);
  const ofPlans = (reference.history?.counted(encounter.member.id, dates.from, dates.to) ?? []).filter(
    ({ own }) => !own,
  );
  const ofState = paidByState(reference, encounter.member.id, dates);
  return (key) => [
    ...ofPlans.flatMap((past) => twinIn(past, key, "approved")),
    ...ofState.flatMap((paid) =>
      keysOf(paid).flatMap(({ key: other, line }) => (other === key.key ? { encounter: paid, line } : [])),
    ),
  ];
};

function twinBy(search: Search): EncounterEdit["twinOf"] {
  return (encounter, line, context, original) => {
    const key = keysOf(encounter).find((each) => each.line === line);
    return key && search(encounter, context, original)(key)[0];
  };
}

function ownDuplicates(rule: DuplicateRule): EncounterEdit {
  const { fields, ...edit } = rule;
  return {
    ...edit,
    needs: "history",
    overridable: true,
    twinOf: twinBy(amongOwn),
    check(encounter, flag, context, progress) {
      const keys = keysOf(encounter).filter((key) => key.rule === rule);
      if (keys.length === 0 || lacksOriginal(encounter, progress)) return;
      const twinsOf = amongOwn(encounter, context, progress.original);
      for (const key of keys) {
        const twins = twinsOf(key);
        const first = twins[0]?.past;
        if (!first) continue;
        const where = first.crn ? `CRN ${first.crn}` : "in this file";
        flag({
          at: key.at,
          message: `Duplicate of encounter ${first.encounter.claimId} (${where}). Both have the same ${fields}.`,
          listed:
            !citesOriginal(encounter) &&
            twins.some((twin) => twin.past?.sameFile && !citesOriginal(twin.encounter)),
        });
      }
    },
  };
}

const duplicateElsewhere: EncounterEdit = {
  ...withCode(SHARED, "duplicate-elsewhere"),
  twinOf: twinBy(amongOthers),
  check(encounter, flag, context) {
    const twinsOf = amongOthers(encounter, context, undefined);
    for (const key of keysOf(encounter)) {
      if (twinsOf(key).length > 0)
        flag({ at: key.at, message: "Duplicate of a service that is already on record from another payer." });
    }
  },
};

export const DUPLICATE_EDITS: readonly EncounterEdit[] = [
  ...DUPLICATE_RULES.map(ownDuplicates),
  duplicateElsewhere,
];
