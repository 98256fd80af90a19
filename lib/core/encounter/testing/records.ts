/** A state whose records agree with the test files' claims, for tests to change one thing in. */
import { claimCorrections } from "../../x12/companion/corrections";
import { sampleClaims } from "../../x12/claims/testing/bodies";
import { AS_OF, body } from "../../x12/testing/files";
import { adjudicate, type Claim, type EncounterRules } from "../adjudicate";
import type { EncounterContext } from "../edit";
import { type Encounter, type EncounterStatus, serviceDates } from "../encounter";
import type { History, PastEncounter } from "../history";
import { overlaps } from "../periods";
import { setValueAt } from "../pointer";
import type { Member, Reference } from "../reference";
import { referenceEdits } from "../reference-edits";
import { claimsOf } from "./claims";

export const RULES: EncounterRules = {
  encounterEdits: referenceEdits(),
  correctableFields: claimCorrections(),
};
export const PLAN = {
  name: "Sedgewater",
  identifiers: [{ kind: "plan-id" as const, value: "100001" }],
  certifiers: [],
};
export const ALWAYS = { from: "2015-10-01", to: null };
export const CRN = "100000000001";
export const MEMBER_ID = "A00000001";

/** A claim with other values, by JSON Pointer. */
export function changed(claim: Claim, values: Record<string, unknown> = {}): Claim {
  const copy = structuredClone(claim);
  for (const [path, value] of Object.entries(values)) setValueAt(copy.encounter, path, value);
  return copy;
}

export const VISIT = claimsOf(body(1))[0];
export const STAY = changed(sampleClaims("5010 837I")[0], { "/member": VISIT.encounter.member });
export const DENTAL = changed(sampleClaims("5010 837D")[0], { "/member": VISIT.encounter.member });

export function members(changes: Partial<Member> = {}) {
  const { id, lastName, firstName, birthDate, sex } = VISIT.encounter.member;
  const enrollments = [{ ...ALWAYS, planId: "100001" }];
  return new Map([[id, { id, lastName, firstName, birthDate, sex, enrollments, ...changes }]]);
}

/** An earlier encounter, approved and the plan's own unless it is said otherwise. */
export function past({ encounter }: Claim, changes: Partial<PastEncounter> = {}): PastEncounter {
  const status: EncounterStatus = changes.status ?? "approved";
  const standing = {
    status,
    deniedBy: changes.deniedBy ?? (status === "denied" ? ("state" as const) : null),
  };
  const crn = changes.own === false ? "" : CRN;
  return { crn, own: true, encounter, ...standing, lines: encounter.lines.map(() => standing), ...changes };
}

export function historyOf(ledger: PastEncounter[], by: "crn" | "claimId" = "crn"): History {
  return {
    pended: () => [],
    citing: () => [],
    bearing: () => [],
    cited: (number) =>
      ledger.filter(({ own, crn, encounter }) => own && (by === "crn" ? crn : encounter.claimId) === number),
    counted: (memberId, from, to) =>
      ledger.filter(
        ({ encounter, lines }) =>
          encounter.member.id === memberId &&
          lines.some(({ status }) => status === "approved") &&
          overlaps(serviceDates(encounter), { from, to }),
      ),
  };
}

export function feeForService(...claims: Claim[]): Map<string, Encounter[]> {
  return new Map([[MEMBER_ID, claims.map(({ encounter }) => encounter)]]);
}

export function citing(frequency: string, claim: Claim = VISIT, number: string = CRN): Claim {
  return changed(claim, { "/frequency": frequency, "/originalClaim": number });
}

type Options = Partial<EncounterContext> & { rules?: EncounterRules };

export function judge(claim: Claim, reference: Reference = {}, { rules = RULES, ...context }: Options = {}) {
  const known = { members: members(), history: historyOf([]), ...reference };
  return adjudicate(rules, claim, { asOf: AS_OF, plan: PLAN, reference: known, ...context });
}

/** Each finding as "code pointer". */
export function faults(claim: Claim, reference?: Reference, options?: Options): string[] {
  return judge(claim, reference, options).findings.map(({ code, pointer }) => `${code} ${pointer}`);
}
