import type { Flag } from "@/lib/core/edits/edit";
import type { EncounterEdit } from "@/lib/core/encounter/edit";
import type { Encounter, ServiceLine } from "@/lib/core/encounter/encounter";
import { lineAt } from "@/lib/core/encounter/pointer";
import type { CodeRange } from "@/lib/core/encounter/reference";
import { inSentence } from "@/lib/core/values/words";
import { isDentalLine, pathOf, recordTypeOf } from "../kinds";
import { COLUMNS, detailElements, type Element, HEADER_ELEMENTS } from "./matrix";
import { pends, RESUBMIT } from "./rule";

/** Whether each field is there when it must be, absent when it must be, and can be read. */

type Judge = <Part>(
  element: Element<Part>,
  part: Part,
  column: number,
  encounter: Encounter,
  index?: number,
) => string | false | undefined;

function columnOf(encounter: Encounter, line?: ServiceLine): number {
  const isDental = line ? isDentalLine(encounter, line) : encounter.form === "dental";
  return isDental ? 4 : "IODM".indexOf(recordTypeOf(encounter));
}

/** Asks of each element whose letter in the record's column is `letter`, or that has this condition there. */
function byMatrix(
  details: readonly Element<ServiceLine>[],
  letter: string,
  condition: "required" | "barred",
  judge: Judge,
): EncounterEdit["check"] {
  const expected = condition === "barred" ? "nothing" : undefined;
  const byColumn = <Part>(elements: readonly Element<Part>[]): Element<Part>[][] =>
    COLUMNS.map((_, column) =>
      elements.filter(
        (each) => each.need[column] === letter || (each.need[column] === "C" && each[condition]),
      ),
    );
  const [ofHeader, ofDetail] = [byColumn(HEADER_ELEMENTS), byColumn(details)];

  function ask<Part>(
    all: Element<Part>[][],
    part: Part,
    encounter: Encounter,
    flag: Flag<string>,
    index?: number,
  ): void {
    const column = columnOf(encounter, index === undefined ? undefined : encounter.lines[index]);
    for (const element of all[column]!) {
      const message = judge(element, part, column, encounter, index);
      if (message) flag({ at: pathOf(element.at, index), message, expected });
    }
  }

  return (encounter, flag) => {
    ask(ofHeader, encounter, encounter, flag);
    for (let index = 0; index < encounter.lines.length; index++) {
      const line = encounter.lines[index]!;
      if (!line.deniedByPlan) ask(ofDetail, line, encounter, flag, index);
    }
  };
}

const lacking: Judge = (element, part, column, encounter, index) => {
  const value = encounter.malformed?.[pathOf(element.at, index)] ?? element.value(part);
  if (value !== "" && value !== null) return undefined;
  const why =
    element.need[column] === "Y"
      ? `${COLUMNS[column]} encounter needs it`
      : element.required!(part, encounter);
  const name = element.at === "facility/billType" ? "type of bill" : inSentence(element.field.name);
  return why && `The ${name} is blank, but ${why}.`;
};

const unwanted: Judge = (element, part, column) => {
  const value = element.value(part);
  if (!value) return undefined;
  const why = element.need[column] === "-" ? `${COLUMNS[column]} encounter has none` : element.barred!(part);
  return why && `The ${inSentence(element.field.name)} is ${value}, but ${why}.`;
};

function formOf(path: string): string {
  if (/(Date|On|from|to)$/.test(path)) return "a real date, as CCYYMMDD";
  return /(units|Days|daysSupply)$/.test(path)
    ? "a whole number that ends in the field's last column"
    : "an amount in cents, as eight digits with no sign or point";
}

const MALFORMED = pends(
  "malformed",
  "A date, count or amount cannot be read",
  "Correct the value. If the fields after it are wrong too, the record has slipped out of its columns.",
  ({ malformed, lines }, flag) => {
    for (const at in malformed) {
      if (at === "/form" || malformed[at] === "" || lines[lineAt(at) ?? -1]?.deniedByPlan) continue;
      flag({ at, message: `"${malformed[at]}" is not ${formOf(at)}.` });
    }
  },
);

const RECORD_TYPE = pends(
  "record-type",
  "The record type is not valid",
  `Give the header the type H, and its details I, O, D or M: ${RESUBMIT}.`,
  ({ malformed }, flag) => {
    const sent = malformed?.["/form"];
    if (sent !== undefined)
      flag({
        at: "/form",
        message: `This record cannot have ${sent ? `the type ${sent}` : "a blank type"}.`,
      });
  },
);

const PRINCIPAL_PROCEDURE = pends(
  "principal-procedure",
  "A facility's bill has no principal procedure",
  "If a procedure was done, give its ICD-9 code.",
  ({ facility }, flag) => {
    if (facility?.procedures[0]?.code !== "") return;
    flag({ at: "/facility/procedures/0/code", message: "The principal ICD-9 procedure code is blank." });
  },
);

export function presenceEdits(needingProcedure: readonly CodeRange[]): EncounterEdit[] {
  const details = detailElements(needingProcedure);
  return [
    { ...RECORD_TYPE, replacementOnly: true },
    pends(
      "required",
      "A required field is blank",
      "Fill in the field.",
      byMatrix(details, "Y", "required", lacking),
    ),
    pends(
      "not-blank",
      "A field that does not apply is filled in",
      "Leave the field blank. If it does apply, check the record type.",
      byMatrix(details, "-", "barred", unwanted),
    ),
    MALFORMED,
    { ...PRINCIPAL_PROCEDURE, severity: "warning" },
  ];
}
