import type { Finding } from "../../edits/finding";
import { lengthOf } from "../../encounter/benefits";
import { codeAt } from "../../encounter/code-lists";
import { unitsThrough } from "../../encounter/edits/procedures";
import type { Encounter } from "../../encounter/encounter";
import type { Grounds } from "../../encounter/grounds";
import { ageOn, includes } from "../../encounter/periods";
import { lineAt, valueAt } from "../../encounter/pointer";
import type { Member, ProcedureRule } from "../../encounter/reference";
import { addDays, covers, type Day } from "../../values/day";
import { loosened } from "./apply";
import type { RuleChange, TableChange } from "./change";

/** The least change that would clear a finding, and the date of service that it must reach. */
export interface Need {
  change: TableChange;
  day: Day;
  /** The table has changed since the finding, and now allows it. */
  isMet: boolean;
}

type Person = Pick<Member, "birthDate" | "sex">;
type Flagged = Pick<Finding, "code" | "pointer">;

/** The day as of which the tables are read for a finding's field. */
export function dayOf(encounter: Encounter, { pointer = "" }: Flagged): Day {
  return codeAt(encounter, pointer)?.day ?? encounter.lines[lineAt(pointer) ?? -1]?.from ?? "";
}

function ruleChange(
  { code, pointer = "" }: Flagged,
  encounter: Encounter,
  { procedure, minAge = 0 }: ProcedureRule,
  { birthDate, sex }: Person,
): RuleChange | undefined {
  const line = encounter.lines[lineAt(pointer)!]!;
  switch (code) {
    case "procedure-place":
      return { kind: "place", procedure, value: line.placeOfService || encounter.placeOfService };
    case "procedure-modifier":
      return { kind: "modifier", procedure, value: valueAt(encounter, pointer) as string };
    case "procedure-age": {
      const value = ageOn(line.from, birthDate);
      // A service before birth is the claim's fault, which no table can allow.
      return value >= 0 ? { kind: value < minAge ? "min-age" : "max-age", procedure, value } : undefined;
    }
    case "procedure-sex":
      return { kind: "sex", procedure, value: sex === "F" ? "F" : "M" };
    case "procedure-units": {
      const last = encounter.lines.findLast(
        (other) => other.procedure === procedure && other.from === line.from && other.to === line.to,
      )!;
      const units = Math.max(unitsThrough(line, encounter), unitsThrough(last, encounter));
      return { kind: "units", procedure, value: Math.ceil(units / lengthOf(line)) };
    }
  }
  return undefined;
}

/** Undefined for a finding that rests on no table of codes or procedures. `person` is the member as the edits see them. */
export function needOf(
  finding: Flagged,
  encounter: Encounter,
  grounds: Grounds<unknown> | null | undefined,
  person: Person,
): Need | undefined {
  if (grounds?.kind === "code" && grounds.day !== "") {
    const { set, code, day, spans } = grounds;
    const next = spans.find(({ from }) => from > day);
    const through = next ? addDays(next.from, -1) : null;
    return { change: { kind: "code", set, code, through }, day, isMet: covers(spans, day, day) };
  }
  if (grounds?.kind !== "procedure") return undefined;
  const rule = grounds.rules.find((each) => includes(each, grounds.day));
  const change = rule && ruleChange(finding, encounter, rule, person);
  return change && { change, day: grounds.day, isMet: !loosened(rule, change) };
}
