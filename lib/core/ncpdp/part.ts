import type { Place } from "../edits/finding";
import { positionIn } from "../flat/labelled-positions";
import { type Day, dayOfNumber } from "../values/day";
import type { Cents } from "../values/money";
import {
  type Field,
  type FieldKey,
  FIELDS,
  type GroupKey,
  type Segment,
  type SegmentKey,
  SEGMENTS,
} from "./dictionary";
import { digitsIn, readAmount, THOUSANDTHS } from "./numbers";
import type { Fields } from "./rules";
import type { PhysicalRecord } from "./splitter";

export interface Value {
  readonly key: FieldKey;
  readonly field: Field;
  readonly text: string;
  /** In its record: where its ID is or, if it has none, where it starts. */
  readonly offset: number;
  /** An edit has rejected it. */
  faulty: boolean;
}

/** Shared by the parts of one file. Reading what is already at fault raises it. */
export interface Doubt {
  raised: boolean;
}

const NONE: readonly never[] = [];

/** What was sent in one part of a file. */
export class Part implements Fields {
  readonly values: Value[] = [];
  /** Its structure is at fault, so what seems to be missing from it may only have been passed over. */
  broken = false;
  private segments: { segment: Segment; offset: number }[] | undefined;
  private repetitions: { key: GroupKey; parts: Part[] }[] | undefined;

  constructor(
    readonly record: PhysicalRecord,
    readonly offset: number,
    readonly parent: Part | undefined,
    readonly doubt: Doubt,
  ) {}

  has(key: FieldKey): boolean {
    return this.text(key) !== "";
  }

  text(key: FieldKey): string {
    return this.read(key)?.text ?? "";
  }

  number(key: FieldKey): Cents | null {
    const value = this.read(key);
    if (!value || value.text === "") return null;
    const { kind } = value.field;
    const number = kind === "amount" ? readAmount(value.text) : digitsIn(value.text);
    return Number.isNaN(number) ? null : kind === "quantity" ? number / THOUSANDTHS : number;
  }

  day(key: FieldKey): Day {
    const value = this.read(key);
    return value?.text && !value.faulty ? dayOfNumber(digitsIn(value.text)) : "";
  }

  groups(key: GroupKey): readonly Part[] {
    if (this.isBroken()) this.doubt.raised = true;
    if (this.repetitions) for (const each of this.repetitions) if (each.key === key) return each.parts;
    return NONE;
  }

  hasSegment(key: SegmentKey): boolean {
    if (this.isBroken()) this.doubt.raised = true;
    return this.offsetOf(SEGMENTS[key]) !== undefined || (this.parent?.hasSegment(key) ?? false);
  }

  /** One that was not sent is at the start of its repetition, or else of its segment. */
  at(key: FieldKey): Place {
    const { number, name, segment, group } = FIELDS[key];
    const owner = this.ownerOf(key);
    const value = owner?.own(key);
    const offset = value?.offset ?? (segment && !group ? this.nearest(segment) : undefined) ?? this.offset;
    const place = (owner ?? this).place(offset, number, name);
    if (value?.text) place.value = value.text;
    return place;
  }

  atSegment(key: SegmentKey): Place {
    const segment = SEGMENTS[key];
    return this.place(this.nearest(segment) ?? this.offset, `AM${segment.id}`, `${segment.name} segment`);
  }

  place(offset: number, field?: string, fieldName?: string): Place {
    const { line, column } = positionIn(this.record, offset);
    const segment = this.record.row;
    return field ? { line, column, segment, field, fieldName } : { line, column, segment };
  }

  own(key: FieldKey): Value | undefined {
    const { values } = this;
    for (let index = 0; index < values.length; index++) if (values[index]!.key === key) return values[index];
    return undefined;
  }

  offsetOf(segment: Segment): number | undefined {
    if (this.segments) for (const each of this.segments) if (each.segment === segment) return each.offset;
    return undefined;
  }

  addSegment(segment: Segment, offset: number): void {
    (this.segments ??= []).push({ segment, offset });
  }

  addRepetition(key: GroupKey, offset: number): Part {
    const part = new Part(this.record, offset, this, this.doubt);
    const group = (this.repetitions ??= []).find((each) => each.key === key);
    if (group) group.parts.push(part);
    else this.repetitions.push({ key, parts: [part] });
    return part;
  }

  /** Some systems send every field of a segment, with or without a value. */
  dropEmptyRepetitions(): void {
    for (const group of this.repetitions ?? NONE) {
      for (const part of group.parts) part.dropEmptyRepetitions();
      group.parts = group.parts.filter((part) => !part.isEmpty());
    }
  }

  /**
   * Marks the field at this place as rejected. One that is not its own is marked for it alone, since the other
   * claims of a transmission must each meet the same edit.
   */
  reject({ field: number, line, column }: Place): void {
    for (const part of this.withRepetitions()) {
      for (const value of part.values) {
        if (value.field.number !== number) continue;
        const at = positionIn(this.record, value.offset);
        if (at.line === line && at.column === column) return void (value.faulty = true);
      }
    }
    const fields = Object.values(FIELDS).filter(
      (field) => field.number === number || `AM${field.segment?.id}` === number,
    );
    for (const { key } of fields) this.distrust(key);
  }

  distrust(key: FieldKey): void {
    const owner = this.ownerOf(key);
    const value = owner?.own(key);
    if (value && owner === this) value.faulty = true;
    else
      this.values.push({
        key,
        field: FIELDS[key],
        text: value?.text ?? "",
        offset: this.offset,
        faulty: true,
      });
  }

  private read(key: FieldKey): Value | undefined {
    const value = this.own(key);
    if (value ? value.faulty : this.broken) this.doubt.raised = true;
    return value ?? this.parent?.read(key);
  }

  private isEmpty(): boolean {
    return this.values.every(({ text }) => text === "") && !this.repetitions?.some(({ parts }) => parts[0]);
  }

  private isBroken(): boolean {
    return this.broken || (this.parent?.isBroken() ?? false);
  }

  private ownerOf(key: FieldKey): Part | undefined {
    return this.own(key) ? this : this.parent?.ownerOf(key);
  }

  private nearest(segment: Segment): number | undefined {
    return this.offsetOf(segment) ?? this.parent?.nearest(segment);
  }

  private withRepetitions(): Part[] {
    const inner = this.repetitions?.flatMap(({ parts }) => parts) ?? NONE;
    return [this, ...inner.flatMap((part) => part.withRepetitions())];
  }
}
