import type { Field } from "@/lib/core/flat/layout";
import type { Line } from "@/lib/core/flat/lines";
import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { pathOf } from "../kinds";
import { countIn, dayIn, isNull } from "./values";

/**
 * Reads one encounter's dates and numbers, and keeps each that is none as it was sent. `at` is the value's path,
 * within the line at `index` if there is one.
 */
export class ValueReader {
  malformed: Record<string, string> | undefined;

  day(field: Field, line: Line, at: string, index?: number): Day {
    return dayIn(field, line) ?? (isNull(field, line) ? "" : this.dayOr("", field, line, at, index));
  }

  /** For a date that an encounter cannot be without. */
  dayOr(standIn: Day, field: Field, line: Line, at: string, index?: number): Day {
    const day = dayIn(field, line);
    if (day === undefined) this.keep(field, line, at, index);
    return day ?? standIn;
  }

  count(field: Field, line: Line, at: string, index?: number): number | null {
    return field.isBlank(line) ? null : this.countOr(null, field, line, at, index);
  }

  countOr<StandIn>(standIn: StandIn, field: Field, line: Line, at: string, index?: number): number | StandIn {
    const count = countIn(field, line);
    if (count === undefined) this.keep(field, line, at, index);
    return count ?? standIn;
  }

  amount(field: Field, line: Line, at: string, index?: number): Cents | null {
    const cents = field.number(line);
    if (cents === null && !field.isBlank(line)) this.keep(field, line, at, index);
    return cents;
  }

  keep(field: Field, line: Line, at: string, index?: number): void {
    (this.malformed ??= {})[pathOf(at, index)] = field.text(line);
  }
}
