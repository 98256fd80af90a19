import type { ProcedureRule } from "../../encounter/reference";
import type { Combined, Row } from "../kind";
import type { Fields } from "../table/field";
import { quantity } from "../table/numbers";
import { oneOf, several } from "../table/words";
import { AGES, checkAges, PERIOD } from "./common-fields";
import { defined, outcome, spansIn } from "./rows";
import { distinctSpans, overlapErrors, spanOf } from "./spans";
import { tableKind } from "./table-kind";
import { modifier, place, procedure } from "./values";

const FIELDS = {
  procedure: {
    heading: "Procedure",
    aliases: ["Procedure code", "Code", "HCPCS", "CPT"],
    required: true,
    filled: true,
    read: procedure,
    meaning: "One procedure code.",
  },
  ...PERIOD,
  places: {
    heading: "Places of service",
    aliases: ["Place of service", "POS", "Places"],
    read: several(place),
    meaning: "Those allowed, such as 11 12.",
  },
  modifiers: {
    heading: "Modifiers",
    aliases: ["Modifier", "Allowed modifiers"],
    read: several(modifier),
    meaning: "Those allowed.",
  },
  ...AGES,
  sex: {
    heading: "Sex",
    aliases: ["Gender"],
    read: oneOf({ F: ["female"], M: ["male"], any: ["both", "b", "all"] }),
    meaning: "F or M, where it is for one alone.",
  },
  maxDailyUnits: {
    heading: "Maximum daily units",
    aliases: ["Max daily units", "Max units", "Maximum units", "Units per day"],
    read: quantity,
    meaning: "For one member on one day.",
  },
} as const satisfies Fields;

function inOrder(codes: string[] | undefined): string[] | undefined {
  return codes && [...new Set(codes)].sort();
}

function combine(rows: readonly Row<ProcedureRule>[]): Combined<ProcedureRule[]> {
  const rules = spansIn(rows, (rule) => rule);
  const errors = overlapErrors(rules, FIELDS.from.heading, (rule) => `a rule for ${rule.procedure}`);
  return outcome(distinctSpans(rows.map(({ value }) => value)), errors);
}

export const PROCEDURE_RULES = tableKind({
  id: "procedure-rules",
  title: "Procedure rules",
  about:
    "One row for each procedure and period. An empty cell restricts nothing. Give all of a procedure's periods, since they replace those stored.",
  noun: ["procedure", "procedures"],
  fields: FIELDS,
  toRow(cells) {
    checkAges(cells);
    const { procedure, from, to, minAge, maxAge, maxDailyUnits } = cells;
    const sex = cells.sex === "any" ? undefined : cells.sex;
    const [places, modifiers] = [inOrder(cells.places), inOrder(cells.modifiers)];
    const span = spanOf(from, to, FIELDS.to);
    return {
      key: procedure,
      value: defined({ procedure, ...span, places, modifiers, minAge, maxAge, sex, maxDailyUnits }),
    };
  },
  combine,
  merge: (stored, incoming) => incoming ?? stored,
  examples: () => [
    {
      procedure: "H1000",
      from: "2024-01-01",
      places: "11 12 50",
      minAge: "10",
      maxAge: "60",
      sex: "F",
      maxDailyUnits: "1",
    },
    { procedure: "S5150", from: "2024-01-01", to: "2025-09-30", places: "12", maxDailyUnits: "48" },
    { procedure: "S5150", from: "2025-10-01", places: "12 99", modifiers: "HQ U1", maxDailyUnits: "48" },
  ],
});
