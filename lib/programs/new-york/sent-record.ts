import { type Edit, type Fault, toFinding } from "@/lib/core/edits/edit";
import type { Finding } from "@/lib/core/edits/finding";
import type { Field } from "@/lib/core/flat/layout";
import type { Line } from "@/lib/core/flat/lines";
import type { TrackedRecord } from "@/lib/core/tracking/tracking";
import { type Day, dayOfNumber, isCalendarDate } from "@/lib/core/values/day";
import { ADD_CHANGE, DELETE } from "./layouts";

/** The line itself, without its trailing spaces. Each stage reads from it the fields that it needs. */
export interface RecordData {
  text: string;
}

export type KeyFields = Pick<typeof DELETE.fields, Exclude<keyof typeof DELETE.fields, "type">>;

/** A line of no known type is most likely an Add or a Change. */
export function keyFieldsOf(type: string): KeyFields {
  return type === "D" ? DELETE.fields : ADD_CHANGE.fields;
}

/** An earlier year is a slip, such as a date written with the year first. */
const EARLIEST_YEAR = 1850;

/** A record under the edits. It remembers which fields are at fault, so that one fault gives one finding. */
export class SentRecord {
  readonly type: string;
  /** Those of this stage, each with its edit. */
  readonly faults: [Edit, Finding][] = [];

  constructor(
    readonly line: Line,
    private readonly number: number,
    private readonly earlier: readonly Finding[] = [],
  ) {
    this.type = line.text.charAt(0);
  }

  static of({ data: { text }, line, number, findings }: TrackedRecord<RecordData>): SentRecord {
    return new SentRecord({ number: line, text, length: text.length }, number, findings);
  }

  get findings(): Finding[] {
    return this.faults.map(([, finding]) => finding);
  }

  text(field: Field): string {
    return field.text(this.line);
  }

  has(field: Field): boolean {
    return !field.isBlank(this.line);
  }

  /** Null unless the field holds a real date as MMDDYYYY. */
  day(field: Field): Day | null {
    const digits = field.number(this.line);
    if (digits === null) return null;
    const year = digits % 10_000;
    const monthAndDay = Math.floor(digits / 10_000);
    const real =
      year >= EARLIEST_YEAR && isCalendarDate(year, Math.floor(monthAndDay / 100), monthAndDay % 100);
    return real ? dayOfNumber(year * 10_000 + monthAndDay) : null;
  }

  /** Whether no finding, of this stage or an earlier one, is about the field. */
  sound({ reference }: Field): boolean {
    return (
      !this.faults.some(([, { field }]) => field === reference) &&
      !this.earlier.some(({ field, severity }) => field === reference && severity !== "warning")
    );
  }

  flag(edit: Edit, field: Field, message: string, more?: Pick<Fault, "expected" | "fix">): void {
    this.flagLine(edit, { at: field.place(this.line), message, ...more });
  }

  flagLine(edit: Edit, fault: Fault): void {
    this.faults.push([edit, { ...toFinding(edit, fault), record: this.number }]);
  }
}
