import type { FixedRecord } from "@/lib/core/flat/records";
import { type Action, actionKey } from "../flat/values";
import type { Conventions, LocalField } from "./conventions";
import { BILL, PATIENT, PAYER } from "./layouts";
import { typeOf } from "./values";
import { type ChargeSlot, isChargeType, type Version, VERSIONS } from "./versions";

/** Version 5 counts a claim's records in three digits, and an 837I has no more lines. */
export const MOST_IN_CLAIM = 999;

/** A line that sums up the bill, and is no charge. */
const GRAND_TOTAL = "0001";

const MEDICAID = "D";

export interface ChargeLine {
  record: FixedRecord;
  slot: ChargeSlot;
  isRoom: boolean;
}

/** A claim's records as they came, up to a limit. */
export class ClaimRecords {
  readonly records: FixedRecord[] = [];
  /** The patient control number: record 20's, or that of another which has it in the same place in both versions. */
  id = "";
  /** The first record past the limit. */
  overflow: FixedRecord | undefined;
  private readonly byType = new Map<string, FixedRecord[]>();

  add(record: FixedRecord, type: string): void {
    const isClosing = (type === "90" || type === "91") && !this.byType.has(type);
    if (this.records.length >= MOST_IN_CLAIM && !isClosing) {
      this.overflow ??= record;
      return;
    }
    if (type === "20" ? !this.byType.has(type) : this.id === "" && /^[34789]0$/.test(type)) {
      this.id = PATIENT.fields.claimId.text(record);
    }
    this.records.push(record);
    const others = this.byType.get(type);
    if (others) others.push(record);
    else this.byType.set(type, [record]);
  }

  all(type: string): readonly FixedRecord[] {
    return this.byType.get(type) ?? [];
  }

  first(type: string): FixedRecord | undefined {
    return this.byType.get(type)?.[0];
  }

  /** Whether a record has this claim's number where one of its kind could. */
  isNamedBy(record: FixedRecord): boolean {
    const { id } = this;
    if (/^[56]/.test(record.text))
      return VERSIONS.some(({ charges }) => charges[61].layout.fields.claimId.text(record) === id);
    return PATIENT.fields.claimId.text(record) === id;
  }

  /** A record that is late or repeated stays with its claim, so that it is one fault and no claim of its own. */
  continuesWith(record: FixedRecord, type: string): boolean {
    const isClosed = this.first("90") !== undefined;
    if (type === "20") return !isClosed && !this.first("70") && this.isNamedBy(record);
    return !isClosed || type === "91" || this.isNamedBy(record);
  }

  /** Whether its charges and its totals both lie as that version has them. */
  fits({ charges, totals }: Version): boolean {
    const charge = this.records.find((record) => isChargeType(typeOf(record)));
    const trailer = this.first("90");
    if (!charge || !trailer) return false;
    return (
      charges[61].layout.fields.claimId.text(charge) === this.id &&
      totals.fields.records.number(trailer) === this.records.indexOf(trailer)
    );
  }
}

/** A claim's records, read in the file's version and with the program's settings. */
export class Bill {
  readonly lines: ChargeLine[] = [];

  constructor(
    readonly claim: ClaimRecords,
    readonly version: Version,
    readonly conventions: Conventions,
  ) {
    for (const record of claim.records) {
      const type = typeOf(record);
      if (!isChargeType(type)) continue;
      for (const slot of version.charges[type].lines.usedIn(record)) {
        if (revenueCodeIn(slot, record) !== GRAND_TOTAL)
          this.lines.push({ record, slot, isRoom: type === "50" });
      }
    }
  }

  /** The record 30 that stands for the plan: Medicaid's, which pays last. */
  get plan(): FixedRecord | undefined {
    const payers = this.claim.all("30");
    return payers.findLast((payer) => PAYER.fields.source.text(payer) === MEDICAID) ?? payers.at(-1);
  }

  get billType(): string {
    const record = this.claim.first("40");
    return record ? BILL.fields.billType.text(record) : "";
  }

  /** A bill type that ends in 7 or 8 means what it does everywhere, whatever the settings. */
  get action(): Action | undefined {
    const { action, actions } = this.conventions;
    const frequency = this.billType.charAt(2);
    return (
      actions.get(actionKey(this.local(action))) ??
      (frequency === "7" ? "replace" : frequency === "8" ? "take-back" : undefined)
    );
  }

  /** Of the records that each payer has, it is the plan's. */
  holderOf({ type }: LocalField): FixedRecord | undefined {
    if (type !== "30" && type !== "31") return this.claim.first(type);
    const { plan } = this;
    const { sequence } = PAYER.fields;
    return plan && this.claim.all(type).find((record) => sequence.text(record) === sequence.text(plan));
  }

  local(place: LocalField): string {
    const record = this.holderOf(place);
    return record ? place.field.text(record).trimStart() : "";
  }
}

/** Older systems leave out the leading zero. */
export function revenueCodeIn({ revenueCode }: ChargeSlot, record: FixedRecord): string {
  const code = revenueCode.text(record).trimStart();
  return code.length === 3 ? `0${code}` : code;
}
