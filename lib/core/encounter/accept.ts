import type { ReaderOutput } from "../file-type";
import { adjudicate, type Claim, type EncounterRules } from "./adjudicate";
import type { EncounterContext } from "./edit";
import { outcomeOf } from "./encounter";

/** Without the edits that need data which only the portal has. */
export function rulesOfFile({ encounterEdits, correctableFields }: EncounterRules): EncounterRules {
  return {
    encounterEdits: encounterEdits.filter(({ needs }) => !needs || needs === "partners"),
    correctableFields,
  };
}

/** Adjudicates a claim that reading has not rejected, and reports it as the file's next record. */
export function acceptClaim(
  rules: EncounterRules,
  claim: Claim,
  context: EncounterContext,
  output: ReaderOutput,
): void {
  const { status, findings } = adjudicate(rules, claim, context);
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
