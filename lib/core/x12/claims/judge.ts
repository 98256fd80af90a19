import type { Edit } from "../../edits/edit";
import type { Finding } from "../../edits/finding";
import type { Outcome } from "../../edits/report";
import { editOn } from "../../edits/settings";
import { rulesOfFile } from "../../encounter/accept";
import { adjudicate, type EncounterRules } from "../../encounter/adjudicate";
import type { EncounterContext } from "../../encounter/edit";
import { outcomeOf } from "../../encounter/encounter";
import { type Outline, type OutlineEdit, readsOutline } from "../../encounter/outline";
import type { CheckContext } from "../../file-type";
import type { Loop } from "../loop";
import { unlessUnsound } from "../segment";
import type { ClaimReading, ClaimTransaction, Sender } from "../transaction";
import { MappedClaim } from "./mapped-claim";

export interface JudgedClaim {
  claim: MappedClaim;
  outcome: Outcome;
  findings: readonly { edit: Edit; finding: Finding }[];
}

const NO_FINDINGS: JudgedClaim["findings"] = [];

/** Maps the claims of one transaction set, and runs the encounter edits that the file alone can answer. */
export class ClaimJudge {
  readonly sender: Sender | undefined;
  private readonly reading: ClaimReading;
  private readonly rules: EncounterRules;
  private readonly context: EncounterContext;
  /** Undefined where an edit needs more than the outline. */
  private readonly outlineChecks: readonly OutlineEdit["check"][] | undefined;
  private flagged = false;
  private readonly flag = (): void => void (this.flagged = true);

  constructor(
    { type, claims }: Pick<ClaimTransaction, "type" | "claims">,
    rules: EncounterRules,
    { asOf, plan }: CheckContext,
    header: Loop,
  ) {
    this.reading = claims;
    this.rules = rulesOfFile(rules);
    this.context = { asOf, plan, reference: {} };
    this.sender = unlessUnsound(() => claims.sender(header));
    const marks: string[] = [type, claims.form];
    const edits = this.rules.encounterEdits
      .filter((edit) => editOn(edit, asOf) && (plan || !edit.needs))
      .filter(({ onlyIn = marks }) => onlyIn.some((mark) => marks.includes(mark)));
    this.outlineChecks = edits.every(readsOutline) ? edits.map(({ check }) => check) : undefined;
  }

  /** Undefined where a syntax fault leaves the claim in doubt. Only in a set that `mayBeFaulty` can it. */
  judge(loop: Loop, mayBeFaulty: boolean): JudgedClaim | undefined {
    const { sender, rules } = this;
    if (!sender || loop.broken) return undefined;
    const claim = new MappedClaim(this.reading, loop, sender);
    // Only the whole mapping can tell whether it meets a faulty element.
    if (mayBeFaulty && !claim.isReadable()) return undefined;
    if (this.passes(claim.outline))
      return { claim, outcome: sender.denied ? "denied" : "accepted", findings: NO_FINDINGS };

    const { status, findings } = adjudicate(rules, claim, this.context);
    const editOf = (finding: Finding): Edit =>
      rules.encounterEdits.find(({ code }) => code === finding.code)!;
    return {
      claim,
      outcome: outcomeOf(status),
      findings: findings.map((finding) => ({ edit: editOf(finding), finding })),
    };
  }

  /** Whether the outline shows that no edit has anything to say, as it does of nearly every claim. */
  private passes(outline: Outline): boolean {
    const checks = this.outlineChecks;
    if (!checks) return false;
    this.flagged = false;
    for (let i = 0; i < checks.length; i++) checks[i]!(outline, this.flag, this.context);
    return !this.flagged;
  }
}
