import { type Edit, type Fault, toFinding } from "@/lib/core/edits/edit";
import { type Finding, rejects } from "@/lib/core/edits/finding";
import { adjudicate, type Claim, type EncounterRules } from "@/lib/core/encounter/adjudicate";
import type { EncounterContext } from "@/lib/core/encounter/edit";
import { outcomeOf } from "@/lib/core/encounter/encounter";
import type { CheckContext, ReaderOutput, RejectedClaim } from "@/lib/core/file-type";
import { printable } from "./values";

/** Reports a file's claims in turn: each one's findings, and then `accept` or `reject`. */
export class Verdicts {
  /** The first finding that rejects the claim that is being read. */
  rejectedFor: Finding | undefined;
  private readonly rules: EncounterRules;
  private readonly context: EncounterContext;

  constructor(
    { encounterEdits, correctableFields }: EncounterRules,
    { asOf, plan }: CheckContext,
    private readonly output: ReaderOutput,
  ) {
    const ofFile = encounterEdits.filter(({ needs }) => !needs || needs === "partners");
    this.rules = { encounterEdits: ofFile, correctableFields };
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
    const { output, rules } = this;
    const { status, findings } = adjudicate(rules, claim, this.context);
    const number = output.tally.records + 1;
    for (const finding of findings) {
      const edit = rules.encounterEdits.find(({ code }) => code === finding.code)!;
      finding.record = number;
      output.report(edit, finding);
    }
    const outcome = outcomeOf(status);
    output.tally.add(outcome);
    output.listener.record?.({
      number,
      outcome,
      claim: { encounter: claim.encounter, origins: claim.origins },
    });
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
