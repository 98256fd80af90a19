import type { Edit } from "@/lib/core/edits/edit";
import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";
import type { Day } from "@/lib/core/values/day";
import { dayIn, isEmpty, quoted, type Raise } from "../flat/values";
import { CLAIM } from "./edits";
import { numberIn } from "./values";

/**
 * Checks the fields of one record, from left to right. A field of the wrong width moves all that follow it, so a
 * record has one finding at most.
 */
export class FieldCheck {
  faulty = false;

  constructor(
    readonly record: FixedRecord,
    private readonly raise: Raise,
  ) {}

  /** Says what the field holds. `more` goes on from there. */
  flag(edit: Edit, field: Field, more = "", expected?: string): undefined {
    if (this.faulty) return;
    this.faulty = edit.severity !== "warning";
    const at = field.place(this.record);
    this.raise(edit, { at, expected, message: `${field.name} is ${quoted(at.value!)}${more}.` });
  }

  /** Blank or zeros will not do. */
  require(field: Field, because = ""): void {
    if (isEmpty(field.text(this.record))) this.flag(CLAIM.required, field, because);
  }

  /** Undefined where it was not sent, or is no date. */
  day(field: Field): Day | undefined {
    const day = dayIn(field, this.record);
    if (day || isEmpty(field.text(this.record))) return day;
    return this.flag(CLAIM.date, field, ", which is no date", "CCYYMMDD");
  }

  requiredDay(field: Field): Day | undefined {
    const day = this.day(field);
    if (!day) this.require(field);
    return day;
  }

  /** A blank is zero. */
  number(field: Field): number {
    const value = numberIn(field, this.record) ?? 0;
    if (Number.isNaN(value)) this.flag(CLAIM.number, field, `, which is not ${field.width} digits`);
    return value;
  }

  /** Blank or zeros will do. */
  code(field: Field, isShaped: (code: string) => boolean, shape: string): void {
    const code = field.text(this.record);
    if (!isEmpty(code) && !isShaped(code)) this.flag(CLAIM.code, field, `, which is not ${shape}`);
  }
}
