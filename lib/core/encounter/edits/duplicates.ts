import type { EncounterContext, EncounterEdit, Progress, Twinned } from "../edit";
import { type Encounter, serviceDates, type ServiceLine, type Standing } from "../encounter";
import { paidByState } from "../fee-for-service";
import type { PastEncounter } from "../history";
import { isStay, type Likeness, likenessOfLines, likenessOfStays } from "../likeness";
import { isSameEncounter } from "../original";
import type { Reference } from "../reference";
import { hasPseudoId, lacksOriginal, SEND_AGAIN, sharesHistory, SOURCE } from "./shared";

const PENDS = { severity: "pend", source: SOURCE, needs: "history" } as const;

/** A claim that counts. Every line does, where it has no standings. */
interface Earlier {
  encounter: Encounter;
  lines?: readonly Standing[];
}

interface Twin<Of> {
  of: Of;
  likeness: Likeness;
  /** Of the claim being judged. A stay has none. */
  line?: number;
}

const WITHIN_CLAIM = "duplicate-line";
const ELSEWHERE = "duplicate-elsewhere";

const NEAR_FILL_FIX =
  "Compare the two, and void whichever is wrong. A change to a fill that you have sent must be a rebill (B3).";

const NONE: readonly never[] = [];

/** What the ledger counts for the member on the claim's days, but for the original that the claim replaces. */
function counted(
  encounter: Encounter,
  context: EncounterContext,
  { original }: Pick<Progress, "original">,
  own: boolean,
): readonly PastEncounter[] {
  const { from, to } = serviceDates(encounter);
  if (from === "" || hasPseudoId(encounter, context)) return NONE;
  const all = context.reference.history?.counted(encounter.member.id, from, to) ?? NONE;
  return all.length === 0 ? all : all.filter((past) => past.own === own && !isSameEncounter(past, original));
}

/** The closest twin of the stay, or of each line that has one. Of equals, the oldest. */
function twinsAmong<Of extends Earlier>(
  encounter: Encounter,
  earlier: readonly Of[],
  reference: Reference,
): readonly Twin<Of>[] {
  if (earlier.length === 0) return NONE;
  const closest = (likenessTo: (of: Of) => Likeness | undefined, line?: number): Twin<Of>[] => {
    let near: Of | undefined;
    for (const of of earlier) {
      const likeness = likenessTo(of);
      if (likeness === "exact") return [{ of, likeness, line }];
      if (likeness) near ??= of;
    }
    return near ? [{ of: near, likeness: "near", line }] : [];
  };
  if (isStay(encounter)) return closest((of) => likenessOfStays(encounter, of.encounter, reference));
  return encounter.lines.flatMap((_, line) =>
    closest((of) => likenessOfLine(encounter, line, of, reference), line),
  );
}

function likenessOfLine(
  claim: Encounter,
  line: number,
  { encounter, lines }: Earlier,
  reference: Reference,
): Likeness | undefined {
  let best: Likeness | undefined;
  for (let index = 0; index < encounter.lines.length && best !== "exact"; index++) {
    if (lines && lines[index]?.status !== "approved") continue;
    best = likenessOfLines(claim, claim.lines[line]!, encounter, encounter.lines[index]!, reference) ?? best;
  }
  return best;
}

function pathOf({ line }: Twin<unknown>): string {
  return line === undefined ? "/facility/from" : `/lines/${line}/from`;
}

/** Says only what the claim itself says. */
function subjectOf(encounter: Encounter, { line }: Twin<unknown>): string {
  const service = line === undefined ? undefined : encounter.lines[line];
  const { from, to } = service ?? serviceDates(encounter);
  if (encounter.prescription)
    return `Prescription ${encounter.prescription.number} (NDC ${service?.ndc}) on ${from}`;
  const name = service ? service.procedure || `Revenue code ${service.revenueCode}` : "The stay";
  return from === to ? `${name} on ${from}` : `${name} from ${from} to ${to}`;
}

function ownTwins(
  likeness: Likeness,
  describe: (twin: string, isLine: boolean) => string,
): EncounterEdit["check"] {
  return (encounter, flag, context, progress) => {
    if (lacksOriginal(encounter, progress)) return;
    const earlier = counted(encounter, context, progress, true);
    for (const twin of twinsAmong(encounter, earlier, context.reference)) {
      if (twin.likeness !== likeness) continue;
      const { crn } = twin.of;
      const name = `your claim ${twin.of.encounter.claimId}${crn ? ` (CRN ${crn})` : ", earlier in this file"}`;
      flag({
        at: pathOf(twin),
        message: `${subjectOf(encounter, twin)} ${describe(name, twin.line !== undefined)}`,
        fix: likeness === "near" && encounter.prescription ? NEAR_FILL_FIX : undefined,
      });
    }
  };
}

/** Other plans' claims and the state's own, on the claim's days. */
function paidElsewhere(
  encounter: Encounter,
  context: EncounterContext,
  progress: Pick<Progress, "original">,
): readonly (PastEncounter | Earlier)[] {
  if (!sharesHistory(encounter, context)) return NONE;
  const dates = serviceDates(encounter);
  const ofPlans = counted(encounter, context, progress, false);
  const ofState = dates.from === "" ? NONE : paidByState(context.reference, encounter.member.id, dates);
  return ofState.length === 0 ? ofPlans : [...ofPlans, ...ofState.map((paid) => ({ encounter: paid }))];
}

/** The first line of the claim that is exactly like this one, which may be itself. */
function firstLike(encounter: Encounter, line: ServiceLine, reference: Reference): number {
  return encounter.lines.findIndex(
    (other) => other === line || likenessOfLines(encounter, line, encounter, other, reference) === "exact",
  );
}

/** What one of these edits finds a line, or without one a stay, to duplicate. */
export function twinOf(
  code: string,
  line: number | undefined,
  encounter: Encounter,
  context: EncounterContext,
  original: PastEncounter | undefined,
): Twinned | undefined {
  const { reference } = context;
  const service = encounter.lines[line ?? -1];
  if (!DUPLICATE_EDITS.some((edit) => edit.code === code)) return undefined;
  if (code === WITHIN_CLAIM) return service && { encounter, line: firstLike(encounter, service, reference) };

  const earlier =
    code === ELSEWHERE
      ? paidElsewhere(encounter, context, { original })
      : counted(encounter, context, { original }, true);
  const twin = twinsAmong(encounter, earlier, reference).find((each) => each.line === line);
  if (!twin) return undefined;
  const { of, likeness } = twin;
  const isAlike = (other: ServiceLine, index: number): boolean =>
    (!of.lines || of.lines[index]?.status === "approved") &&
    likenessOfLines(encounter, service!, of.encounter, other, reference) === likeness;
  return {
    encounter: of.encounter,
    line: service && of.encounter.lines.findIndex(isAlike),
    past: "own" in of ? of : undefined,
  };
}

/** A procedure or test that was done again that day. Each further time has the same modifier. */
const REPEATS = ["76", "77", "91"];

export const DUPLICATE_EDITS: readonly EncounterEdit[] = [
  {
    ...PENDS,
    code: "duplicate-exact",
    title: "The service is an exact duplicate of one that your plan has sent",
    fix: "If it was sent twice, void this encounter. If it was meant to change the earlier one, void that one instead.",
    check: ownTwins("exact", (twin) => `is already approved on ${twin}.`),
  },
  {
    ...PENDS,
    code: "duplicate-near",
    title: "The service is a near duplicate of one that your plan has sent",
    fix: "Compare the two, and void whichever is wrong. A separate service needs the modifier, tooth or dates that set it apart.",
    overridable: true,
    check: ownTwins("near", (twin, isLine) =>
      isLine
        ? `is already approved for the same provider, with other details, on ${twin}.`
        : `overlaps one at the same facility that is already approved on ${twin}.`,
    ),
  },
  {
    ...PENDS,
    code: WITHIN_CLAIM,
    title: "The line repeats an earlier line of the claim",
    fix: `Give the service one line with all its units, or a modifier that sets it apart: ${SEND_AGAIN}.`,
    overridable: true,
    check(encounter, flag, context) {
      const { lines } = encounter;
      // A bill rightly repeats a revenue code for each item.
      if (encounter.facility || hasPseudoId(encounter, context)) return;
      for (let index = 1; index < lines.length; index++) {
        const line = lines[index]!;
        const first = firstLike(encounter, line, context.reference);
        if (first === index || line.modifiers.some((modifier) => REPEATS.includes(modifier))) continue;
        flag({
          at: `/lines/${index}/from`,
          message: `${line.procedure} on ${line.from} is the same as line ${first + 1}.`,
        });
      }
    },
  },
  {
    ...PENDS,
    // Exact and near share one code, since telling them apart would give away the other claim's amounts.
    code: ELSEWHERE,
    title: "The service duplicates one that another plan or the state has paid",
    fix: "Check the date and the member with the provider. If your plan should not have paid, recoup and void. Otherwise the decision is the state's, and you need do nothing.",
    settledByState: true,
    check(encounter, flag, context, progress) {
      const earlier = paidElsewhere(encounter, context, progress);
      for (const twin of twinsAmong(encounter, earlier, context.reference)) {
        flag({
          at: pathOf(twin),
          message: `${subjectOf(encounter, twin)} matches a service that is already on record from another payer.`,
        });
      }
    },
  },
];
