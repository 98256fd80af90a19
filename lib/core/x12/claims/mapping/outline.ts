/** The fields of an outline, each mapped only when it is read. The whole mapping takes them from here. */
import type { Address, MedicalForm } from "../../../encounter/encounter";
import type { FacilityOutline, LineOutline, Outline } from "../../../encounter/outline";
import type { Day } from "../../../values/day";
import type { Cents } from "../../../values/money";
import type { Loop } from "../../loop";
import type { Segment } from "../../segment";
import type { Sender } from "../../transaction";
import { claimDatesOf, lineDatesOf, positionsIn, serviceOf, type ServicePositions } from "../claim-parts";
import type { Fields } from "../fields";
import type { PartyReader } from "./parties";

/** What differs from guide to guide. */
export interface OutlineParts {
  form: MedicalForm;
  /** AMT01 of what another payer paid on the claim. */
  paid: string;
  pickUp: PartyReader<Address>;
  dropOff: PartyReader<Address>;
  facility: ((claim: Loop, fields: Fields) => FacilityOutline) | undefined;
}

export class ClaimOutline implements Outline {
  private knownLines: ServiceOutline[] | undefined = undefined;
  private knownFacility: FacilityOutline | undefined = undefined;

  constructor(
    private readonly parts: OutlineParts,
    private readonly claim: Loop,
    private readonly sender: Sender,
    private readonly fields: Fields,
  ) {}

  /** The plan's own loop 2320. */
  get plan(): Loop | undefined {
    const { claim, sender } = this;
    return claim.children.find(
      (loop) => loop.id === "2320" && loop.getLoop("2330B").head.text(9) === sender.payerId,
    );
  }

  get form(): MedicalForm {
    return this.parts.form;
  }

  get claimId(): string {
    const own = this.sender.claimIdFromPayerLoop && this.plan?.getLoop("2330B").find("REF", "F8");
    return own ? this.fields.text(own, 2) : this.fields.text(this.claim.head, 1);
  }

  get frequency(): string {
    return this.fields.text(this.claim.head, 5, 3);
  }

  get originalClaim(): string {
    return this.fields.reference(this.claim, "F8");
  }

  get deniedByPlan(): boolean {
    return this.sender.denied;
  }

  get charge(): Cents {
    return this.fields.cents(this.claim.head, 2);
  }

  get paid(): Cents | null {
    const { plan, fields } = this;
    return plan ? fields.amount(plan, this.parts.paid) : fields.absentLoop(this.claim, "2320");
  }

  get pickUp(): Address | null {
    return this.parts.pickUp(this.claim, this.fields);
  }

  get dropOff(): Address | null {
    return this.parts.dropOff(this.claim, this.fields);
  }

  get facility(): FacilityOutline | undefined {
    return (this.knownFacility ??= this.parts.facility?.(this.claim, this.fields));
  }

  get lines(): readonly ServiceOutline[] {
    return (this.knownLines ??= this.readLines());
  }

  private readLines(): ServiceOutline[] {
    const lines: ServiceOutline[] = [];
    for (const loop of this.claim.children)
      if (loop.id === "2400") lines.push(new ServiceOutline(loop, this.fields));
    return lines;
  }
}

export class ServiceOutline implements LineOutline {
  readonly service: Segment;
  readonly at: ServicePositions;
  private knownProcedure: string | undefined = undefined;

  constructor(
    readonly loop: Loop,
    private readonly fields: Fields,
  ) {
    this.service = serviceOf(loop);
    this.at = positionsIn(this.service);
  }

  private get dates(): Segment | undefined {
    return lineDatesOf(this.loop) ?? claimDatesOf(this.loop.above("2300"));
  }

  get procedure(): string {
    return (this.knownProcedure ??= this.fields.text(this.service, this.at.procedure, 2));
  }

  get from(): Day {
    const { dates, fields } = this;
    return dates ? fields.day(dates, 3) : fields.absent("", this.loop, "DTP", "472");
  }

  get to(): Day {
    const { dates, fields } = this;
    return dates ? fields.from(dates.lastDay(3), dates, 3) : fields.absent("", this.loop, "DTP", "472");
  }

  /** A dental line gives no count for a procedure done once. */
  get units(): number {
    const { service, at } = this;
    return this.fields.from(service.has(at.units) ? service.decimal(at.units) : 1, service, at.units);
  }

  get charge(): Cents {
    return this.fields.cents(this.service, this.at.charge);
  }

  get revenueCode(): string | undefined {
    return this.service.id === "SV2" ? this.fields.text(this.service, 1) : undefined;
  }

  get nonCovered(): Cents | null | undefined {
    const { service: sv2, fields } = this;
    return sv2.id === "SV2" ? fields.from(sv2.has(7) ? sv2.cents(7) : null, sv2, 7) : undefined;
  }
}
