import { type Edit, type Fault, toFinding } from "@/lib/core/edits/edit";
import { type Finding, rejects } from "@/lib/core/edits/finding";
import { adjudicate, type EncounterRules } from "@/lib/core/encounter/adjudicate";
import type { EncounterContext } from "@/lib/core/encounter/edit";
import { outcomeOf } from "@/lib/core/encounter/encounter";
import type { CheckContext, ReaderOutput } from "@/lib/core/file-type";
import type { FixedRecord } from "@/lib/core/flat/records";
import { sum } from "@/lib/core/values/money";
import type { Batch } from "./batch";
import { ClaimRecords, type WholeClaim } from "./claim";
import { FieldCheck } from "./claim-fields";
import { actionKey, type Conventions } from "./conventions";
import { FA0 } from "./layouts";
import { toEncounter } from "./mapping";
import { TracedEncounter } from "./origins";
import { providerNumber } from "./values";

/** Holds the claim that is being read. At its end, runs the edits that the file alone can answer, and reports it. */
export class ClaimJudge {
  open: ClaimRecords | undefined;
  private rejectedFor: Finding | undefined;
  private readonly rules: EncounterRules;
  private readonly judging: EncounterContext;
  private readonly fields: FieldCheck;
  readonly raise = this.report.bind(this);

  constructor(
    private readonly conventions: Conventions,
    { encounterEdits, correctableFields }: EncounterRules,
    context: CheckContext,
    private readonly output: ReaderOutput,
  ) {
    const ofFile = encounterEdits.filter(({ needs }) => !needs || needs === "partners");
    this.rules = { encounterEdits: ofFile, correctableFields };
    this.judging = { asOf: context.asOf, plan: context.plan, reference: {} };
    this.fields = new FieldCheck(conventions, context, this.raise);
  }

  begin(first: FixedRecord): ClaimRecords {
    this.rejectedFor = undefined;
    return (this.open = new ClaimRecords(first, this.conventions.mostPayers, this.raise));
  }

  /** A claim that has no trailer and no finding was cut off with its file. */
  end(batch: Batch): void {
    const claim = this.open!;
    const lost = claim.balance();
    batch.claims++;
    batch.lost.records += lost.records;
    batch.lost.lines += lost.lines;
    // A stray record is rejected as a claim, though its sender counted none.
    if (!claim.patient && claim.lines.length === 0) batch.lost.claims--;

    const { header } = batch;
    const whole = claim.trailer && !claim.broken ? (claim as WholeClaim) : undefined;
    if (whole) this.fields.check(whole, header ? providerNumber(this.conventions.provider, header) : "");
    if (whole && header && !this.rejectedFor) this.accept(whole, header);
    else this.reject(claim);
    this.open = undefined;
  }

  private accept(records: WholeClaim, batch: FixedRecord): void {
    const { output, rules, conventions } = this;
    const setting = { conventions, submitterId: output.heading.senderId ?? "", batch };
    const encounter = toEncounter(records, setting);
    const claim = new TracedEncounter(encounter, records, setting);
    const { status, findings } = adjudicate(rules, claim, this.judging);
    const number = output.tally.records + 1;
    for (const finding of findings) {
      finding.record = number;
      output.report(
        rules.encounterEdits.find(({ code }) => code === finding.code)!,
        finding,
      );
    }
    const outcome = outcomeOf(status);
    output.tally.add(outcome);
    output.listener.record?.({ number, outcome, claim: { encounter, origins: claim.origins } });
  }

  private reject({ id, lines, data }: ClaimRecords): void {
    const { tally, listener } = this.output;
    const { actions, action: field } = this.conventions;
    const action = data && actions.get(actionKey(field.text(data)));
    tally.add("rejected");
    listener.record?.({
      number: tally.records,
      outcome: "rejected",
      claim: null,
      rejected: {
        claimId: printable(id),
        charge: sum(lines, ({ service }) => FA0.charge.number(service) ?? 0),
        voids: action === "take-back" || action === "delete",
      },
      rejectedFor: this.rejectedFor,
    });
  }

  private report(edit: Edit, fault: Fault): void {
    const finding = toFinding(edit, fault);
    finding.record = this.output.tally.records + 1;
    if (this.open?.id) finding.claimId = printable(this.open.id);
    if (rejects(edit.severity)) this.rejectedFor ??= finding;
    this.output.report(edit, finding);
  }
}

function printable(text: string): string {
  return text.replace(/\p{C}/gu, "");
}
