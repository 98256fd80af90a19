import { adjudicate, type EncounterRules } from "@/lib/core/encounter/adjudicate";
import type { EncounterContext } from "@/lib/core/encounter/edit";
import { outcomeOf } from "@/lib/core/encounter/encounter";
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
    { encounterEdits, correctableFields }: EncounterRules,
    { asOf, plan }: CheckContext,
    private readonly earlier: EarlierEncounters,
    private readonly output: ReaderOutput,
  ) {
    const ofFile = encounterEdits.filter(({ needs }) => !needs || needs === "partners");
    this.alone = { encounterEdits: ofFile, correctableFields };
    this.withEarlier = {
      encounterEdits: [...ofFile, ...earlier.editsFor(encounterEdits)],
      correctableFields,
    };
    this.context = { asOf, plan, reference: {} };
  }

  judge(set: WholeSet): void {
    const { output } = this;
    const encounter = toEncounter(set);
    const claim = new TracedEncounter(encounter, set);
    const rules = this.earlier.meet(encounter, set) ? this.withEarlier : this.alone;
    const { status, findings } = adjudicate(rules, claim, this.context);
    const number = output.tally.records + 1;
    for (const finding of findings) {
      const edit = rules.encounterEdits.find(({ code }) => code === finding.code)!;
      finding.record = number;
      output.report(edit, finding);
    }
    const outcome = outcomeOf(status);
    output.tally.add(outcome);
    output.listener.record?.({ number, outcome, claim: { encounter, origins: claim.origins } });
  }
}
