import type { Edit, Fault } from "@/lib/core/edits/edit";
import type { FixedRecord } from "@/lib/core/flat/records";
import { countOf, listOf } from "@/lib/core/values/words";
import { isEmpty, overrunOf, quoted, type Raise } from "../flat/values";
import { CA0, FA0, LAYOUTS, RECORD_LENGTH, XA0 } from "./layouts";
import { CLAIM, MOST_LINES, OUT_OF_SEQUENCE, TOO_MANY } from "./messages/claim";
import { missingBefore, typeAt } from "./places";

/** A claim's record count has three digits. */
const MOST_RECORDS = 999;

/** A claim's records come in groups, each known by its first letter. G and H belong with the service lines. */
export const GROUPS = ["C", "D", "E", "F", "G", "H"] as const;
const LEADERS = ["CA0", "DA0", "EA0", "FA0", "XA0"];
const [PAYERS, LINES, END] = [1, 3, 4];

/** Of a group's count in the trailer. */
const MOST_IN_GROUP = 99;

export interface LineRecords {
  service: FixedRecord;
  medical?: FixedRecord;
}

/** A claim that has every record that it needs, in order. */
export interface WholeClaim {
  id: string;
  patient: FixedRecord;
  payers: FixedRecord[];
  data: FixedRecord;
  lines: LineRecords[];
  trailer: FixedRecord;
}

/** Gathers one claim's records, and checks their order and their counts. */
export class ClaimRecords implements Partial<WholeClaim> {
  readonly id: string;
  patient: FixedRecord | undefined;
  readonly payers: FixedRecord[] = [];
  data: FixedRecord | undefined;
  readonly lines: LineRecords[] = [];
  trailer: FixedRecord | undefined;
  /** One record out of place upsets all that follow, so only the first such fault is reported. */
  broken = false;
  /** Without the trailer. */
  private records = 0;
  private unknown = 0;
  private readonly inGroup = GROUPS.map(() => 0);
  private stage = -1;
  private perType: Map<string, number> | undefined;

  constructor(
    first: FixedRecord,
    private readonly mostPayers: number,
    private readonly raise: Raise,
  ) {
    this.id = CA0.patientNumber.text(first);
  }

  /** Whether a CA0 is this claim's own, late or sent twice, and begins no other. */
  owns(patient: FixedRecord): boolean {
    return this.stage < LINES && this.isNamedBy(patient);
  }

  isNamedBy(record: FixedRecord): boolean {
    return CA0.patientNumber.text(record) === this.id;
  }

  /**
   * A record of its own that comes after its trailer is one fault, and no claim. After a sound claim, a DA0 is rather
   * of the same patient's next, which has lost its CA0.
   */
  endsBefore(record: FixedRecord, type: string): boolean {
    if (!this.trailer) return false;
    if (type === "CA0" || (type === "DA0" && !this.broken)) return true;
    return !(LAYOUTS.get(type)?.fields.patientNumber && this.isNamedBy(record));
  }

  add(record: FixedRecord, type: string): void {
    const group = type.charCodeAt(0) - "C".charCodeAt(0);
    if (type === "XA0") {
      if (this.trailer) this.records++;
      this.trailer = record;
    } else if (++this.records > MOST_RECORDS) {
      const message = `The claim runs past ${MOST_RECORDS} records.`;
      return this.break(CLAIM.runaway, { at: typeAt(record), message });
    } else this.inGroup[group]!++;

    if (record.length > RECORD_LENGTH) this.break(CLAIM.overrun, overrunOf(record, RECORD_LENGTH));
    const stage = type === "XA0" ? END : Math.min(group, LINES);
    this.checkOrder(record, type, stage);
    this.stage = Math.max(this.stage, stage);

    if (type === "CA0") this.patient ??= record;
    else if (type === "DA0") this.payers.push(record);
    else if (type === "EA0") this.data ??= record;
    else if (type === "FA0") this.lines.push({ service: record });
    else if (type === "FB0" && this.lines.length > 0) this.lines.at(-1)!.medical = record;

    if (!this.broken) this.checkOwner(record, type);
    if (!this.broken && stage === PAYERS) this.checkPayer(record, type);
    if (!this.broken && stage === LINES) this.checkLine(record, type);
  }

  /** A record of a type that is not used. The trailer may count it or not. */
  addUnknown(): void {
    this.unknown++;
  }

  /** How many records and service lines the trailer says were lost. Reports where that is any. */
  balance(): { records: number; lines: number } {
    const { trailer, records, unknown, inGroup } = this;
    if (!trailer) return { records: 1, lines: 0 };
    const given = XA0.records.number(trailer);
    if (given !== records && given !== records + unknown) {
      const at = XA0.records.place(trailer);
      const message = `The claim's record count is ${given ?? quoted(at.value!)}, but it has ${countOf(records + unknown, "record")} before its trailer.`;
      this.break(CLAIM.recordCount, { at, message, expected: String(records + unknown).padStart(3, "0") });
    }
    GROUPS.forEach((letter, group) => {
      const [field, read] = [XA0[letter], inGroup[group]!];
      const surplus = (field.number(trailer) ?? NaN) - read;
      if ((surplus >= 0 && surplus <= unknown) || read > MOST_IN_GROUP || field.isBlank(trailer)) return;
      const at = field.place(trailer);
      const message = `The claim's count of ${letter} records is ${quoted(at.value!)}, but it has ${read}.`;
      this.break(CLAIM.recordCount, { at, message, expected: String(read).padStart(2, "0") });
    });
    if (!this.broken || given === null) return { records: 0, lines: 0 };
    const lines = (XA0.F.number(trailer) ?? inGroup[LINES]!) - inGroup[LINES]!;
    return { records: given - records - unknown, lines };
  }

  /** `next` is the record that came in the trailer's place. */
  missTrailer(next: FixedRecord): void {
    this.break(CLAIM.incomplete, {
      at: missingBefore(next, "XA0"),
      message: "The claim ends without its XA0 record.",
    });
  }

  private break(edit: Edit, fault: Fault): void {
    if (!this.broken) this.raise(edit, fault);
    this.broken = true;
  }

  private checkOrder(record: FixedRecord, type: string, stage: number): void {
    const leads = type === LEADERS[stage];
    const repeats = leads && stage !== PAYERS && stage !== LINES;
    if (stage < this.stage || (stage === this.stage && repeats)) {
      const message =
        stage < this.stage
          ? `This ${type} comes after the claim's ${LEADERS[this.stage]}.`
          : `The claim has a second ${type}.`;
      const edit = stage === END ? CLAIM.recordCount : OUT_OF_SEQUENCE[GROUPS[stage]!]!;
      return this.break(edit, { at: typeAt(record), message });
    }
    const last = leads ? stage - 1 : stage;
    if (last <= this.stage) return;
    const missing = LEADERS.slice(this.stage + 1, last + 1);
    const first = missing[0]!;
    this.break(missing.length > 1 && first !== "CA0" ? CLAIM.incomplete : OUT_OF_SEQUENCE[first.charAt(0)]!, {
      at: missingBefore(record, first),
      message: `This ${type} has no ${listOf(missing, "or")} before it.`,
    });
  }

  private checkOwner(record: FixedRecord, type: string): void {
    const { id } = this;
    if (type === "CA0") {
      if (!isEmpty(id) && !/\p{C}/u.test(id)) return;
      const message = `The patient control number ${isEmpty(id) ? `is ${id === "" ? "blank" : "zeros"}` : "has a control character"}.`;
      this.break(CLAIM.patientNumber, { at: CA0.patientNumber.place(record), message });
    } else if (!this.isNamedBy(record)) {
      const at = LAYOUTS.get(type)!.fields.patientNumber!.place(record);
      this.break(CLAIM.otherPatient, {
        at,
        expected: id,
        message: `This ${type}'s patient control number is ${quoted(at.value!)}, but the claim's is "${id}".`,
      });
    }
  }

  private checkPayer(record: FixedRecord, type: string): void {
    const { length } = this.payers;
    if (length <= this.mostPayers)
      return this.expectSequence(record, type, length, CLAIM.payerSequence, "payer");
    const message = `The claim has more than ${countOf(this.mostPayers, "payer")}.`;
    this.break(CLAIM.tooManyPayers, { at: typeAt(record), message });
  }

  private checkLine(record: FixedRecord, type: string): void {
    const { length } = this.lines;
    this.expectSequence(
      record,
      type,
      length,
      type === "FA0" ? OUT_OF_SEQUENCE.F! : CLAIM.lineSequence,
      "service line",
    );
    const tooMany = TOO_MANY.get(type);
    if (!tooMany) return;
    const count = type === "FA0" ? length : ((this.perType ??= new Map()).get(type) ?? 0) + 1;
    this.perType?.set(type, count);
    if (count !== MOST_LINES + 1) return;
    this.raise(tooMany, { at: typeAt(record), message: `This is the claim's ${count}nd ${type} record.` });
  }

  private expectSequence(record: FixedRecord, type: string, number: number, edit: Edit, noun: string): void {
    if (FA0.sequence.number(record) === number) return;
    const at = LAYOUTS.get(type)!.fields.sequence!.place(record);
    const message = `This ${type} is of the claim's ${noun} ${number}, but its sequence number is ${quoted(at.value!)}.`;
    this.break(edit, { at, message, expected: String(number).padStart(2, "0") });
  }
}
