import { type DataSet, type Fault, inForce, toFinding } from "../edits/edit";
import type { Finding } from "../edits/finding";
import type { Program } from "../program";
import { isCorrectable } from "./correction";
import type { EncounterContext, EncounterEdit } from "./edit";
import { type Encounter, isLive, REPLACEMENT, type Standing, VOID } from "./encounter";
import type { PastEncounter } from "./history";
import { fieldNameOf } from "./labels";
import { originOf } from "./origins";
import { valueAt } from "./pointer";

export type EncounterRules = Pick<Program, "encounterEdits" | "correctableFields">;

export interface Claim {
  encounter: Encounter;
  /** Read only when there is a finding to place. */
  readonly origins: string;
  /** The codes of the edits that a person has set aside for it. */
  overrides?: readonly string[];
}

export interface Adjudication extends Standing {
  /** One for each line. */
  lines: Standing[];
  findings: Finding[];
  /** Those of the findings that reading the file could not already have reported. */
  portalFindings: Finding[];
  /** The data that was not at hand, whose edits did not run. */
  skipped: DataSet[];
  /** The earlier encounter that this one ends. A void or replacement that pends ends nothing yet. */
  supersedes: { original: PastEncounter; status: "voided" | "replaced" } | null;
}

/** Runs every edit whose data is at hand. The pre-check, the cycle and an online correction all use this. */
export function adjudicate(rules: EncounterRules, claim: Claim, context: EncounterContext): Adjudication {
  const { encounter } = claim;
  const findings: Finding[] = [];
  const portalFindings: Finding[] = [];
  const skipped: DataSet[] = [];

  // A claim that the plan denied is only recorded, so nothing about it needs putting right.
  for (const edit of encounter.deniedByPlan ? [] : rules.encounterEdits) {
    if (!inForce(edit, context.asOf) || (encounter.frequency === VOID && !edit.checksVoids)) continue;
    if (edit.needs && !(edit.needs === "partners" ? context.plan : context.reference[edit.needs])) {
      if (!skipped.includes(edit.needs)) skipped.push(edit.needs);
      continue;
    }
    const flag = (fault: Fault<string>): void => {
      const finding = place(rules, claim, edit, fault);
      findings.push(finding);
      if (edit.needs) portalFindings.push(finding);
    };
    edit.check(encounter, flag, context);
  }

  const { status, deniedBy } = statusOf(encounter, findings);
  const stands = status !== "pended" && deniedBy !== "state";
  const supersedes = stands ? superseded(encounter, context) : null;
  const lines = encounter.lines.map(() => ({ status, deniedBy }));
  return { status, deniedBy, lines, findings, portalFindings, skipped, supersedes };
}

function place(rules: EncounterRules, claim: Claim, edit: EncounterEdit, fault: Fault<string>): Finding {
  const { encounter } = claim;
  const path = fault.at;
  const value = valueAt(encounter, path);
  const at = { ...originOf(encounter, claim.origins, path), fieldName: fieldNameOf(path) };
  const finding = toFinding(edit, { ...fault, at: typeof value === "string" ? { ...at, value } : at });
  finding.claimId = encounter.claimId;
  finding.pointer = path;
  if (!edit.replacementOnly && isCorrectable(rules, encounter, path)) finding.path = path;
  return finding;
}

function statusOf(encounter: Encounter, findings: Finding[]): Pick<Adjudication, "status" | "deniedBy"> {
  if (encounter.deniedByPlan) return { status: "denied", deniedBy: "plan" };
  if (findings.some(({ severity }) => severity === "deny")) return { status: "denied", deniedBy: "state" };
  if (findings.some(({ severity }) => severity === "pend")) return { status: "pended", deniedBy: null };
  return { status: encounter.frequency === VOID ? "voided" : "approved", deniedBy: null };
}

function superseded(
  { frequency, originalClaim }: Encounter,
  context: EncounterContext,
): Adjudication["supersedes"] {
  if (frequency !== VOID && frequency !== REPLACEMENT) return null;
  const original = context.reference.history?.cited(originalClaim).at(-1);
  if (!original || !isLive(original.status)) return null;
  return { original, status: frequency === VOID ? "voided" : "replaced" };
}
