import type { Edit, Fault } from "@/lib/core/edits/edit";
import type { EncounterRules } from "@/lib/core/encounter/adjudicate";
import type { CheckContext, ReaderOutput } from "@/lib/core/file-type";
import type { FixedRecord } from "@/lib/core/flat/records";
import { sum } from "@/lib/core/values/money";
import { actionKey, providerNumber } from "../flat/values";
import { Verdicts } from "../flat/verdicts";
import type { Batch } from "./batch";
import { ClaimRecords, type WholeClaim } from "./claim";
import { FieldCheck } from "./claim-fields";
import type { Conventions } from "./conventions";
import { FA0 } from "./layouts";
import { toEncounter } from "./mapping";
import { TracedEncounter } from "./origins";

/** Holds the claim that is being read. At its end, runs the edits that the file alone can answer, and reports it. */
export class ClaimJudge {
  open: ClaimRecords | undefined;
  readonly raise = this.report.bind(this);
  private readonly verdicts: Verdicts;
  private readonly fields: FieldCheck;

  constructor(
    private readonly conventions: Conventions,
    rules: EncounterRules,
    context: CheckContext,
    private readonly output: ReaderOutput,
  ) {
    this.verdicts = new Verdicts(rules, context, output);
    this.fields = new FieldCheck(conventions, context, this.raise);
  }

  begin(first: FixedRecord): ClaimRecords {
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
    if (whole && header && !this.verdicts.rejectedFor) this.accept(whole, header);
    else this.reject(claim);
    this.open = undefined;
  }

  private accept(records: WholeClaim, batch: FixedRecord): void {
    const setting = { conventions: this.conventions, submitterId: this.output.heading.senderId ?? "", batch };
    this.verdicts.accept(new TracedEncounter(toEncounter(records, setting), records, setting));
  }

  private reject({ id, lines, data }: ClaimRecords): void {
    const { actions, action: field } = this.conventions;
    const action = data && actions.get(actionKey(field.text(data)));
    this.verdicts.reject({
      claimId: id,
      charge: sum(lines, ({ service }) => FA0.charge.number(service) ?? 0),
      voids: action === "take-back" || action === "delete",
    });
  }

  private report(edit: Edit, fault: Fault): void {
    this.verdicts.report(edit, fault, this.open!.id);
  }
}
