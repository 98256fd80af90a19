import type { EncounterRules } from "@/lib/core/encounter/adjudicate";
import type { CheckContext, ReaderOutput } from "@/lib/core/file-type";
import type { Raise } from "../flat/values";
import { Verdicts } from "../flat/verdicts";
import type { Bill } from "./claim";
import { ADVISORY } from "./edits";
import type { Batch } from "./envelope";
import { checkFields } from "./fields";
import { CLAIM_TYPES } from "./layouts";
import { toEncounter } from "./mapping";
import { TracedEncounter } from "./origins";
import { structuralFault } from "./structure";
import { sumsOf } from "./totals";
import { typeAt, typeOf } from "./values";

/** Checks each claim once it has all its records, and reports it. */
export class ClaimJudge {
  private readonly verdicts: Verdicts;

  constructor(
    rules: EncounterRules,
    private readonly context: CheckContext,
    private readonly output: ReaderOutput,
  ) {
    this.verdicts = new Verdicts(rules, context, output);
  }

  judge(bill: Bill, { header, totals }: Batch): void {
    const { verdicts } = this;
    const { claim } = bill;
    const raise: Raise = (edit, fault) => verdicts.report(edit, fault, claim.id);
    const failure = structuralFault(bill);
    totals.addClaim(bill, !failure);
    if (failure) raise(failure.edit, failure);
    else checkFields(bill, header, this.context.asOf, raise);
    if (verdicts.rejectedFor || !header) return this.reject(bill);

    const unread = claim.records.find((record) => !CLAIM_TYPES.has(typeOf(record)));
    if (unread)
      raise(ADVISORY.unread, {
        at: typeAt(unread),
        message: `Record ${typeOf(unread)} is of no type that the format is known to have.`,
      });
    const encounter = toEncounter(bill, header, this.output.heading.senderId ?? "");
    verdicts.accept(new TracedEncounter(encounter, bill, header));
  }

  /** Without a finding of its own, a claim is rejected with its file. */
  reject(bill: Bill): void {
    const { accommodations, ancillaries } = sumsOf(bill);
    const { claim, action } = bill;
    this.verdicts.reject({
      claimId: claim.id,
      charge: accommodations + ancillaries || 0,
      voids: action === "take-back" || action === "delete",
    });
  }
}
