import { acceptClaim, rulesOfFile } from "@/lib/core/encounter/accept";
import type { EncounterRules } from "@/lib/core/encounter/adjudicate";
import type { EncounterContext } from "@/lib/core/encounter/edit";
import type { CheckContext, ReaderOutput } from "@/lib/core/file-type";
import type { EarlierEncounters } from "./earlier";
import { toEncounter } from "./mapping";
import { TracedEncounter } from "./origins";
import type { WholeSet } from "./record-set";

/** Maps each encounter that passed pre-syntax, runs the edits that the file alone can answer, and reports it. */
export class EncounterJudge {
  private readonly alone: EncounterRules;
  /** For the few that repeat something of an earlier one. */
  private readonly withEarlier: EncounterRules;
  private readonly context: EncounterContext;

  constructor(
    rules: EncounterRules,
    { asOf, plan }: CheckContext,
    private readonly earlier: EarlierEncounters,
    private readonly output: ReaderOutput,
  ) {
    this.alone = rulesOfFile(rules);
    const encounterEdits = [...this.alone.encounterEdits, ...earlier.editsFor(rules.encounterEdits)];
    this.withEarlier = { ...this.alone, encounterEdits };
    this.context = { asOf, plan, reference: {} };
  }

  judge(set: WholeSet): void {
    const encounter = toEncounter(set);
    const claim = new TracedEncounter(encounter, set);
    const rules = this.earlier.meet(encounter, set) ? this.withEarlier : this.alone;
    acceptClaim(rules, claim, this.context, this.output);
  }
}
