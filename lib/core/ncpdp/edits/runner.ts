import { type Edit, type Fault, inForce } from "../../edits/edit";
import { rejects } from "../../edits/finding";
import type { CheckContext } from "../../file-type";
import type { TransactionCode } from "../field";
import type { Doubt, Part } from "../part";
import type { NcpdpEdit, ReadingRules } from "../rules";
import type { Scope, Transmission } from "../scope";
import { Completeness } from "./completeness";
import type { Raised } from "./declared";
import { NATIONAL_EDITS } from "./national";

/** The national edits and then the program's. */
export function editsOf({ edits = [] }: ReadingRules): NcpdpEdit[] {
  const replaced = new Set(edits.flatMap(({ replaces = [] }) => replaces.map(({ code }) => code)));
  return [...NATIONAL_EDITS.filter(({ code }) => !replaced.has(code)), ...edits];
}

/** Runs edits on a part, and keeps only what they flag without having read a field that is already at fault. */
export class EditRunner {
  readonly doubt: Doubt = { raised: false };
  private readonly edits: Record<NcpdpEdit["on"], NcpdpEdit[]> = {
    header: [],
    trailer: [],
    transmission: [],
    claim: [],
  };
  private readonly completeness: Completeness;
  private readonly flag = (fault: Fault): void => this.raise(this.edit, fault);
  private edit!: Edit;
  private part!: Part;
  private raised!: Raised[];

  constructor(
    rules: ReadingRules,
    private readonly context: CheckContext,
  ) {
    for (const edit of editsOf(rules)) {
      const hasData = !edit.needs || (edit.needs === "partners" && context.plan);
      if (hasData && inForce(edit, context.asOf)) this.edits[edit.on].push(edit);
    }
    this.completeness = new Completeness(rules, (edit, fault) => this.raise(edit, fault));
  }

  checkEnd(on: "header" | "trailer", part: Part): Raised[] {
    this.begin(part, []);
    this.run(this.edits[on], "");
    return this.raised;
  }

  /** What it finds is added to what reading has raised on each scope. */
  checkTransmission(transmission: Transmission): void {
    const { shared, claims } = transmission;
    const sent = shared.own("transactionCode")!;
    const code = sent.faulty ? "" : sent.text;
    this.begin(shared, shared.raised);
    this.completeness.checkTransmission(transmission, code);
    if (code) this.run(this.edits.transmission, code);
    for (const claim of claims) this.checkClaim(claim, code);
  }

  private checkClaim(claim: Scope, code: string): void {
    this.begin(claim, claim.raised);
    this.completeness.checkClaim(claim, code);
    if (code) this.run(this.edits.claim, code);
  }

  private begin(part: Part, raised: Raised[]): void {
    this.part = part;
    this.raised = raised;
  }

  private run(edits: readonly NcpdpEdit[], code: string): void {
    for (const edit of edits) {
      if (code && edit.transactions?.includes(code as TransactionCode) === false) continue;
      this.edit = edit;
      this.doubt.raised = false;
      edit.check(this.part, this.flag, this.context);
    }
  }

  private raise(edit: Edit, fault: Fault): void {
    if (this.doubt.raised) return;
    this.raised.push({ edit, fault });
    if (rejects(edit.severity)) this.part.reject(fault.at);
  }
}
