import { type DataSet, type Fault, toFinding } from "../edits/edit";
import type { Finding, Place } from "../edits/finding";
import { editOn } from "../edits/settings";
import type { Program } from "../program";
import { missingLists } from "./code-lists";
import { isCorrectable } from "./correction";
import type { EncounterContext, EncounterEdit, EncounterFault, Progress } from "./edit";
import { type Encounter, isDisallowed, type Standing, VOID } from "./encounter";
import type { PastEncounter } from "./history";
import { fieldNameOf } from "./labels";
import { attemptsOn, findOriginal, fitsForm, lineageOf } from "./original";
import { originOf } from "./origins";
import { holds, standingOfClaim, standingOfLines } from "./outcome";
import { lineAt, valueAt } from "./pointer";
import type { CodeSet } from "./reference";

export type EncounterRules = Pick<
  Program,
  "encounterEdits" | "correctableFields" | "originalsBy" | "pendsAreOnFile"
>;

export interface Claim {
  encounter: Encounter;
  /** Read only when there is a finding to place. */
  readonly origins: string;
  /** Where a field came from, if that is known without unpacking `origins`. */
  originOf?(path: string): Place;
  /** The codes of the edits that a person has set aside for it. */
  overrides?: readonly string[];
}

export interface Adjudication extends Standing {
  /** One for each line. */
  lines: Standing[];
  findings: Finding[];
  /** Those of the findings that reading the file could not already have reported. */
  portalFindings: Finding[];
  /** The data that was not at hand, whose edits did not run. It has `codes` when any list was missing. */
  skipped: DataSet[];
  /** Where the state has loaded some lists of codes, those that the claim needed and it has not. */
  missingLists: readonly CodeSet[];
  /** The earlier encounter that this one ends. A void or replacement that pends ends nothing yet. */
  supersedes: Supersession | null;
}

export interface Supersession {
  original: PastEncounter;
  status: "voided" | "replaced";
  /** What the original was waiting to replace, and so on back. */
  ancestors: readonly PastEncounter[];
  /** Other voids and replacements of any of these, which had pended. */
  attempts: readonly PastEncounter[];
}

const NO_LISTS: readonly CodeSet[] = [];
const NO_CORRECTION = " A denial cannot be corrected online, so make any change on a new claim.";

/** Runs every edit whose data is at hand. The pre-check, the cycle and an online correction all use this. */
export function adjudicate(rules: EncounterRules, claim: Claim, context: EncounterContext): Adjudication {
  const { encounter } = claim;
  const { reference } = context;
  const isVoid = encounter.frequency === VOID;
  const review = new Review(rules, claim, findOriginal(encounter, reference.history, rules.originalsBy));
  const skipped: DataSet[] = [];
  let missing = NO_LISTS;

  // A claim that the plan denied is only recorded, so nothing about it needs putting right.
  if (!encounter.deniedByPlan) {
    for (const declared of rules.encounterEdits) {
      const edit = editOn(declared, context.asOf);
      if (!edit || (isVoid && !edit.checksVoids)) continue;
      const { needs } = edit;
      if (!needs || (needs === "partners" ? context.plan : reference[needs])) review.run(edit, context);
      else if (!skipped.includes(needs)) skipped.push(needs);
    }
    if (reference.codes && !isVoid) missing = missingLists(encounter, reference.codes);
    if (missing.length > 0) skipped.push("codes");
  }

  const { findings, portalFindings, original } = review;
  const lines = standingOfLines(encounter, findings);
  const { status, deniedBy } = standingOfClaim(lines);
  const supersedes =
    original && status !== "pended" && deniedBy !== "state" && mayEnd(encounter, original)
      ? supersession(rules, encounter, original, context)
      : null;
  return { status, deniedBy, lines, findings, portalFindings, skipped, missingLists: missing, supersedes };
}

function supersession(
  { pendsAreOnFile, originalsBy }: EncounterRules,
  encounter: Encounter,
  original: PastEncounter,
  { reference: { history } }: EncounterContext,
): Supersession {
  const status = encounter.frequency === VOID ? "voided" : "replaced";
  if (!pendsAreOnFile) return { original, status, ancestors: [], attempts: [] };
  const lineage = lineageOf(encounter, original, history, originalsBy);
  return {
    original,
    status,
    ancestors: lineage.slice(1),
    attempts: attemptsOn(lineage, history, originalsBy),
  };
}

/** No edit runs on a claim that the plan denied, so none would stop it ending the wrong one. */
function mayEnd(encounter: Encounter, original: PastEncounter): boolean {
  return !encounter.deniedByPlan || fitsForm(encounter, original.encounter);
}

/** Gathers the findings of one claim's edits. */
class Review implements Progress {
  readonly findings: Finding[] = [];
  readonly portalFindings: Finding[] = [];
  // V8 puts an arrow function that is assigned to a property in its old generation, and the claim would follow it.
  private readonly flag = this.record.bind(this);
  private edit!: EncounterEdit;
  private heldLines: Set<number> | undefined;
  private faultyFields: Set<string> | undefined;

  constructor(
    private readonly rules: EncounterRules,
    private readonly claim: Claim,
    readonly original: PastEncounter | undefined,
  ) {}

  run(edit: EncounterEdit, context: EncounterContext): void {
    this.edit = edit;
    edit.check(this.claim.encounter, this.flag, context, this);
  }

  isHeld(line: number): boolean {
    return this.heldLines?.has(line) ?? false;
  }

  isFaulty(path: string): boolean {
    return this.faultyFields?.has(path) ?? false;
  }

  private record(fault: EncounterFault): void {
    const { edit, claim } = this;
    const line = lineAt(fault.at);
    // A line that the plan denied is not held against the state's records: a bad code is often why it was denied.
    if (edit.needs && line !== undefined && isDisallowed(claim.encounter, claim.encounter.lines[line]!))
      return;
    const finding = this.place(fault);
    this.findings.push(finding);
    if (edit.needs && !fault.listed) this.portalFindings.push(finding);
    if (!edit.needs && holds(finding)) (this.faultyFields ??= new Set()).add(fault.at);
    if (line !== undefined && holds(finding)) (this.heldLines ??= new Set()).add(line);
  }

  private place({ at: path, message, expected, fix, ack }: Fault<string>): Finding {
    const { edit, claim, rules } = this;
    const { encounter } = claim;
    const value = encounter.malformed?.[path] ?? valueAt(encounter, path);
    // V8 leaves a hidden class behind for each object that is spread and then added to.
    const at = Object.assign({}, claim.originOf?.(path) ?? originOf(encounter, claim.origins, path));
    at.fieldName = fieldNameOf(path, encounter);
    if (typeof value === "string") at.value = value;
    const finding = toFinding(edit, { at, message, expected, fix, ack });
    finding.claimId = encounter.claimId;
    finding.pointer = path;
    if (claim.overrides?.includes(edit.code)) {
      finding.severity = "warning";
      finding.overridden = true;
    }
    if (finding.severity === "deny") finding.fix += NO_CORRECTION;
    else if (!edit.replacementOnly && isCorrectable(rules, encounter, path)) {
      finding.path = path;
      finding.value ??= "";
    }
    return finding;
  }
}
