import { CODE_SET_NAMES } from "../../encounter/code-lists";
import type { CodeSet } from "../../encounter/reference";
import type { Day } from "../../values/day";

/** Loosens one restriction of a procedure. `value` is the place, modifier, age, sex or daily units to allow. */
export type RuleChange =
  | { kind: "place" | "modifier"; procedure: string; value: string }
  | { kind: "sex"; procedure: string; value: "F" | "M" }
  | { kind: "min-age" | "max-age" | "units"; procedure: string; value: number };

/** Makes a code valid. Where the list has it from a later day, `through` is the eve of that day. */
export interface CodeChange {
  kind: "code";
  set: CodeSet;
  code: string;
  through: Day | null;
}

/** What a plan can ask the state to change in its tables. It takes effect from a date of service. */
export type TableChange = RuleChange | CodeChange;

/** The state answers a request within this time. */
export const DAYS_TO_DECIDE = 30;

/** No change starts earlier, so that a mistyped year is caught. */
export const FIRST_START: Day = "1970-01-01";

export const LARGEST_ATTACHMENT_MB = 10;

export function recordOf(change: TableChange): { list: "procedure-rules" | CodeSet; key: string } {
  return change.kind === "code"
    ? { list: change.set, key: change.code }
    : { list: "procedure-rules", key: change.procedure };
}

/** Two changes have the same title only if they are the same. Every plan may read it. */
export function titleOf(change: TableChange): string {
  switch (change.kind) {
    case "place":
      return `Allow place of service ${change.value} for ${change.procedure}`;
    case "modifier":
      return `Allow modifier ${change.value} with ${change.procedure}`;
    case "sex":
      return `Allow ${change.procedure} for ${change.value === "F" ? "female" : "male"} members too`;
    case "min-age":
      return `Allow ${change.procedure} from age ${change.value}`;
    case "max-age":
      return `Allow ${change.procedure} up to age ${change.value}`;
    case "units":
      return `Allow up to ${change.value} ${change.value === 1 ? "unit" : "units"} a day of ${change.procedure}`;
    case "code": {
      const end = change.through ? ` through ${change.through}` : "";
      return `Make ${change.code} valid in the ${CODE_SET_NAMES[change.set]} list${end}`;
    }
  }
}

/** Whether one change allows all that another would. */
export function grants(change: TableChange, wanted: TableChange): boolean {
  if (change.kind === "code" || wanted.kind === "code") return titleOf(change) === titleOf(wanted);
  if (change.kind !== wanted.kind || change.procedure !== wanted.procedure) return false;
  if (change.kind === "min-age") return change.value <= Number(wanted.value);
  return typeof change.value === "number"
    ? change.value >= Number(wanted.value)
    : change.value === wanted.value;
}
