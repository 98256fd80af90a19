import { type Edit, type Fault, toFinding } from "@/lib/core/edits/edit";
import { type Finding, rejects } from "@/lib/core/edits/finding";
import { acceptClaim, rulesOfFile } from "@/lib/core/encounter/accept";
import type { Claim, EncounterRules } from "@/lib/core/encounter/adjudicate";
import type { EncounterContext } from "@/lib/core/encounter/edit";
import type { CheckContext, ReaderOutput, RejectedClaim } from "@/lib/core/file-type";
import { printable } from "./values";

/** Reports a file's claims in turn: each one's findings, and then `accept` or `reject`. */
export class Verdicts {
  /** The first finding that rejects the claim that is being read. */
  rejectedFor: Finding | undefined;
  private readonly rules: EncounterRules;
  private readonly context: EncounterContext;

  constructor(
    rules: EncounterRules,
    { asOf, plan }: CheckContext,
    private readonly output: ReaderOutput,
  ) {
    this.rules = rulesOfFile(rules);
    this.context = { asOf, plan, reference: {} };
  }

  report(edit: Edit, fault: Fault, claimId: string): void {
    const finding = toFinding(edit, fault);
    finding.record = this.output.tally.records + 1;
    if (claimId) finding.claimId = printable(claimId);
    if (rejects(edit.severity)) this.rejectedFor ??= finding;
    this.output.report(edit, finding);
  }

  /** Runs the edits that the file alone can answer. */
  accept(claim: Claim): void {
    acceptClaim(this.rules, claim, this.context, this.output);
  }

  reject(claim: RejectedClaim): void {
    const { tally, listener } = this.output;
    const { rejectedFor } = this;
    this.rejectedFor = undefined;
    tally.add("rejected");
    listener.record?.({
      number: tally.records,
      outcome: "rejected",
      claim: null,
      rejected: { ...claim, claimId: printable(claim.claimId) },
      rejectedFor,
    });
  }
}
