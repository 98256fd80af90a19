import type { BenefitLimit } from "../../encounter/reference";
import { isCalendarDate } from "../../values/day";
import type { Combined, Row } from "../kind";
import { monthNamed } from "../table/dates";
import { Fault, type Fields, type Read } from "../table/field";
import { quantity } from "../table/numbers";
import { quoted } from "../table/sheet";
import { oneOf, several, words } from "../table/words";
import { AGES, checkAges, PERIOD } from "./common-fields";
import { anyGiven, defined, outcome, spansIn } from "./rows";
import { distinctSpans, overlapErrors, spanOf } from "./spans";
import { tableKind } from "./table-kind";
import { procedure, rangeOf, revenueCode, shaped, stateCode } from "./values";

const A_COMMON_YEAR = 2001;

/** The month must be named, or follow a year: 10-01 could be in January. A spreadsheet adds a year to it. */
const monthAndDay: Read<string> = (text) => {
  const iso = /^\d{4}-(\d\d)-(\d\d)$/.exec(text);
  const named = /^(?:([a-z]{3,})[-. ]*(\d\d?)?|(\d\d?)[-. ]*([a-z]{3,}))$/i.exec(text);
  const month = iso ? +iso[1]! : named ? monthNamed(named[1] ?? named[4]!) : 0;
  const day = Number(iso?.[2] ?? named?.[2] ?? named?.[3] ?? 1);
  if (!isCalendarDate(A_COMMON_YEAR, month, day))
    throw new Fault(`${quoted(text)} is not a day of the year with its month named, such as October 1.`);
  return `${String(month).padStart(2, "0")}-${String(day).padStart(2, "0")}`;
};

const billTypeStart = shaped("the first two digits of a bill type, such as 11", (code) =>
  /^0?[1-9]\dX?$/.test(code),
);
const billType: Read<string> = (...cell) => billTypeStart(...cell).replace(/^0|X$/g, "");

const FIELDS = {
  name: {
    heading: "Name",
    aliases: ["Limit name", "Benefit"],
    required: true,
    filled: true,
    read: words,
    meaning: "What plans see in a finding. Rows with one name are periods of one limit.",
  },
  edit: {
    heading: "Edit",
    aliases: ["Edit code"],
    read: stateCode,
    meaning: "The code of the program's own edit for this limit, where it has one.",
  },
  ...PERIOD,
  most: {
    heading: "Most",
    aliases: ["Maximum", "Limit", "Max"],
    required: true,
    filled: true,
    read: quantity,
    meaning: "How much a member may have in a contract year.",
  },
  measure: {
    heading: "Measure",
    aliases: ["Counted in", "Unit"],
    required: true,
    filled: true,
    read: oneOf({ visits: ["visit"], units: ["unit"], days: ["day"] }),
    meaning: "Visits (days with any such service), units, or days (the covered days of stays).",
  },
  yearStarts: {
    heading: "Year starts",
    aliases: ["Contract year starts", "Year start", "Contract year start"],
    required: true,
    filled: true,
    read: monthAndDay,
    meaning: "The contract year's first day, such as October 1.",
  },
  procedures: {
    heading: "Procedures",
    aliases: ["Procedure codes", "Procedure"],
    read: several(rangeOf(procedure)),
    meaning: "Codes and ranges. A service counts if it matches each of these three columns that is filled.",
  },
  revenueCodes: {
    heading: "Revenue codes",
    aliases: ["Revenue code"],
    read: several(rangeOf(revenueCode)),
    meaning: "Codes and ranges.",
  },
  billTypes: {
    heading: "Bill types",
    aliases: ["Bill type", "Type of bill"],
    read: several(billType),
    meaning: "Their first two digits, such as 11.",
  },
  ...AGES,
} as const satisfies Fields;

function combine(rows: readonly Row<BenefitLimit>[]): Combined<BenefitLimit[]> {
  const limits = spansIn(rows, (limit) => limit);
  const errors = overlapErrors(
    limits,
    FIELDS.from.heading,
    ({ most, measure }) => `a limit of ${most} ${measure}`,
  );
  return outcome(distinctSpans(rows.map(({ value }) => value)), errors);
}

export const BENEFIT_LIMITS = tableKind({
  id: "benefit-limits",
  title: "Benefit limits",
  about: "One row for each limit and period. Give all of a limit's periods, since they replace those stored.",
  noun: ["limit", "limits"],
  fields: FIELDS,
  toRow(cells) {
    checkAges(cells);
    const { from, to, ...limit } = cells;
    if (!anyGiven(limit.procedures, limit.revenueCodes, limit.billTypes)) {
      throw new Fault(
        "The limit names no procedures, revenue codes or bill types, so every service would count toward it.",
        FIELDS.procedures.heading,
      );
    }
    return { key: limit.name, value: defined({ ...limit, ...spanOf(from, to, FIELDS.to) }) };
  },
  combine,
  merge: (stored, incoming) => incoming ?? stored,
  examples() {
    const period = { from: "2024-10-01", yearStarts: "October 1" };
    return [
      {
        name: "Example: adult physical therapy",
        ...period,
        most: "15",
        measure: "Visits",
        procedures: "97110-97140 97530",
        minAge: "21",
      },
      {
        name: "Example: adult inpatient days",
        ...period,
        most: "25",
        measure: "Days",
        billTypes: "11 12",
        minAge: "21",
      },
      { name: "Example: respite care", ...period, most: "2400", measure: "Units", procedures: "S5150" },
    ];
  },
});
