import { countOf, listOf } from "../../values/words";
import { lengthOf, rounded } from "../benefits";
import type { EncounterContext, EncounterEdit } from "../edit";
import { type Encounter, isDisallowed, type ServiceLine } from "../encounter";
import { ageOn, includes, isOfAge } from "../periods";
import type { ProcedureRule } from "../reference";
import { hasPseudoId, ownMember, SEND_AGAIN, SOURCE } from "./shared";

const PENDS = {
  severity: "pend",
  source: SOURCE,
  needs: "procedures",
  onlyIn: ["professional", "institutional", "dental"],
} as const;
const ASK_FOR_REVIEW = "If the claim is right, ask the state to review the rule.";

interface Breach {
  /** Within the line. */
  field: string;
  message: string;
  expected?: string;
}

type Test = (
  rule: ProcedureRule,
  line: ServiceLine,
  encounter: Encounter,
  context: EncounterContext,
) => Breach | undefined;

/** Holds each line to its procedure's rules as they were on its first day. */
function byRule(test: Test): EncounterEdit["check"] {
  return (encounter, flag, context) => {
    for (let index = 0; index < encounter.lines.length; index++) {
      const line = encounter.lines[index]!;
      const rules = context.reference.procedures?.get(line.procedure);
      if (!rules) continue;
      for (const rule of rules) {
        const breach = includes(rule, line.from) && test(rule, line, encounter, context);
        if (!breach) continue;
        flag({ at: `/lines/${index}/${breach.field}`, message: breach.message, expected: breach.expected });
        break;
      }
    }
  };
}

/** The state's record of the plan's own member, and for anyone else only what the claim says. */
function personOn(
  encounter: Encounter,
  context: EncounterContext,
): { birthDate: string; sex: string } | undefined {
  return hasPseudoId(encounter, context) ? undefined : (ownMember(encounter, context) ?? encounter.member);
}

function agesOf({ minAge, maxAge }: ProcedureRule): string {
  if (maxAge === undefined) return `${minAge} and over`;
  return minAge ? `${minAge} to ${maxAge}` : `${maxAge} and under`;
}

/** Those of this line and of the lines before it for the same procedure and days. */
export function unitsThrough(line: ServiceLine, encounter: Encounter): number {
  let units = line.units;
  for (const other of encounter.lines) {
    if (other === line) break;
    const isSame = other.procedure === line.procedure && other.from === line.from && other.to === line.to;
    if (isSame && !isDisallowed(encounter, other)) units += other.units;
  }
  return rounded(units);
}

export const PROCEDURE_EDITS: readonly EncounterEdit[] = [
  {
    ...PENDS,
    code: "procedure-place",
    title: "The procedure is not allowed in this place of service",
    fix: `Correct the line's place of service. ${ASK_FOR_REVIEW}`,
    check: byRule(({ places, procedure }, line, encounter) => {
      const place = line.placeOfService || encounter.placeOfService;
      if (place === "" || !places?.length || places.includes(place)) return undefined;
      return {
        field: "placeOfService",
        message: `${procedure} is not allowed in place of service ${place}.`,
        expected: listOf(places, "or"),
      };
    }),
  },
  {
    ...PENDS,
    code: "procedure-modifier",
    title: "The modifier is not allowed with this procedure",
    fix: `Correct the modifier. ${ASK_FOR_REVIEW}`,
    check: byRule(({ modifiers, procedure }, line) => {
      if (!modifiers?.length) return undefined;
      const position = line.modifiers.findIndex((modifier) => !modifiers.includes(modifier));
      if (position < 0) return undefined;
      return {
        field: `modifiers/${position}`,
        message: `${procedure} does not take the modifier ${line.modifiers[position]}.`,
        expected: listOf(modifiers, "or"),
      };
    }),
  },
  {
    ...PENDS,
    code: "procedure-age",
    title: "The procedure is not allowed at the member's age",
    fix: `If the procedure is wrong, ${SEND_AGAIN}. ${ASK_FOR_REVIEW}`,
    overridable: true,
    check: byRule((rule, { from }, encounter, context) => {
      if (rule.minAge === undefined && rule.maxAge === undefined) return undefined;
      const birthDate = personOn(encounter, context)?.birthDate;
      if (!birthDate || isOfAge(ageOn(from, birthDate), rule)) return undefined;
      return {
        field: "procedure",
        message: `${rule.procedure} is for ages ${agesOf(rule)}, but the member was ${ageOn(from, birthDate)} on ${from}.`,
      };
    }),
  },
  {
    ...PENDS,
    code: "procedure-sex",
    title: "The procedure is not allowed for the member's sex",
    fix: `If the procedure is wrong, ${SEND_AGAIN}. ${ASK_FOR_REVIEW}`,
    overridable: true,
    check: byRule(({ sex, procedure }, _line, encounter, context) => {
      if (!sex || personOn(encounter, context)?.sex !== (sex === "F" ? "M" : "F")) return undefined;
      return {
        field: "procedure",
        message: `${procedure} is allowed for ${sex === "F" ? "female" : "male"} members only.`,
      };
    }),
  },
  {
    ...PENDS,
    code: "procedure-units",
    title: "The units are more than a day allows",
    fix: `If the units are wrong, ${SEND_AGAIN}. ${ASK_FOR_REVIEW}`,
    overridable: true,
    check: byRule(({ maxDailyUnits, procedure }, line, encounter) => {
      if (maxDailyUnits === undefined) return undefined;
      const days = lengthOf(line);
      const units = unitsThrough(line, encounter);
      const most = rounded(maxDailyUnits * days);
      if (units <= most) return undefined;
      return {
        field: "units",
        message: `${procedure} allows ${unitsOf(maxDailyUnits)} a day, but the claim has ${units} in ${countOf(days, "day")}.`,
        expected: `at most ${most}`,
      };
    }),
  },
];

function unitsOf(units: number): string {
  return units === 1 ? "1 unit" : `${units} units`;
}
