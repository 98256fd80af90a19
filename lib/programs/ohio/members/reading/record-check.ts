import type { Edit, Fault } from "@/lib/core/edits/edit";
import type { Place } from "@/lib/core/edits/finding";
import type { CheckContext } from "@/lib/core/file-type";
import type { LabelledField } from "@/lib/core/flat/labelled";
import { identifiersOf } from "@/lib/core/plan";
import { addMonths, type Day } from "@/lib/core/values/day";
import { inSentence } from "@/lib/core/values/words";
import { latestEnrollmentMonth } from "../enrollment";
import { submissionMonthOf } from "../file-name";
import { dateProblem, readDate } from "./dates";
import { quoted } from "./form";

/** What is the same for every record of a file. */
export interface FileFacts {
  asOf: Day;
  thisYear: number;
  submissionMonth: string;
  /** The first day that is too recent for an enrollment. */
  tooRecent: Day;
  /** Absent where the sender is not known. */
  sender?: { name: string; planIds: readonly string[] };
}

export function factsOf(context: CheckContext): FileFacts {
  const month = submissionMonthOf(context.fileName, context.asOf);
  const { plan, asOf } = context;
  return {
    asOf,
    thisYear: Number(asOf.slice(0, 4)),
    submissionMonth: month,
    tooRecent: addMonths(`${latestEnrollmentMonth(month)}-01`, 1),
    sender: plan && { name: plan.name, planIds: identifiersOf(plan, "plan-id") },
  };
}

/** A field, or a part of one. */
export type Slot = Pick<LabelledField, "index" | "name">;

/** How one value must look. Without `missing`, it may be empty. */
export interface ValueRule {
  missing?: Edit;
  invalid: Edit;
}

export interface TextRule extends ValueRule {
  allowed: RegExp | ReadonlyMap<string, string>;
  /** What it must be, to follow "is not". */
  must: string;
}

/**
 * The values of a record, or of one of its data sets. A value that has a finding reads as undefined, and a rule
 * says nothing of such a value, so one fault gives one finding.
 */
export class RecordCheck {
  constructor(
    readonly file: FileFacts,
    private readonly values: readonly (string | undefined)[],
    private readonly placeOf: (slot: Slot) => Place,
    readonly raise: (edit: Edit, fault: Fault) => void,
  ) {}

  sent({ index }: Slot): string | undefined {
    return this.values[index];
  }

  flag(edit: Edit, slot: Slot, message: string, expected?: string): undefined {
    this.raise(edit, { at: this.placeOf(slot), message, expected });
  }

  /** `problem` follows "which". */
  refuse(edit: Edit, slot: Slot, problem: string, expected?: string): undefined {
    this.flag(
      edit,
      slot,
      `The ${inSentence(slot.name)} is ${quoted(this.sent(slot)!)}, which ${problem}.`,
      expected,
    );
  }

  text(slot: Slot, { missing, invalid, allowed, must }: TextRule): string | undefined {
    const value = this.present(slot, missing);
    if (!value || (allowed instanceof RegExp ? allowed.test(value) : allowed.has(value))) return value;
    return this.refuse(
      invalid,
      slot,
      value === value.trim() ? `is not ${must}` : "has spaces that do not belong",
    );
  }

  /** Null for one that may be empty, and is. */
  date(slot: Slot, { missing, invalid }: ValueRule): Day | null | undefined {
    const value = this.present(slot, missing);
    if (!value) return value === "" ? null : undefined;
    return readDate(value, this.file.thisYear) ?? this.refuse(invalid, slot, dateProblem(value));
  }

  private present(slot: Slot, missing: Edit | undefined): string | undefined {
    const value = this.values[slot.index];
    return value === "" && missing
      ? this.flag(missing, slot, `The ${inSentence(slot.name)} is empty.`)
      : value;
  }
}
