import type { Finding, Place } from "../../edits/finding";
import type { EditedFile, Editor, Mend } from "../../fixing/editor";
import { atFindings, expectedMend } from "../../fixing/mends";
import { plainText } from "../../fixing/plain";
import type { Row } from "../../fixing/rows";
import type { Target } from "../../fixing/targets";
import type { SourceRow } from "../../source";
import { ISA } from "../envelope/control-segments";
import { ENVELOPE } from "../envelope/edits";
import type { Guide } from "../guides/define";
import { SYNTAX } from "../syntax/edits";
import { renumberHeaders } from "./control-numbers";
import { addTrailers, followHeaders, recount } from "./envelopes";
import type { Slot } from "./fields";
import { numberLevels } from "./levels";
import { numberLines } from "./lines";
import { ownLines } from "./own-lines";
import type { FixingRules } from "./rules";
import { idOf, textOf, textWith, valuesOf, withValues } from "./segments";
import { paddedForIsa } from "./set";
import { endSegments } from "./terminators";

/** What the mends know of the file. */
interface Editing {
  file: EditedFile;
  rules: FixingRules;
  guideOf(gs: Row): Guide | undefined;
  slotsAt(row: SourceRow, place: Place): Slot[];
  set: Editor["set"];
}

/** Matches the findings of these edits, and of these fields if any are given. */
function findingsOf(
  codes: readonly ({ code: string } | string | undefined)[],
  fields?: string,
): (finding: Finding) => boolean {
  const [known, named] = [
    codes.map((each) => (typeof each === "object" ? each.code : each)),
    fields?.split(" "),
  ];
  return ({ code, field = "" }) => known.includes(code) && (named?.includes(field) ?? true);
}

const BAD_NUMBER = [SYNTAX.elementMissing, SYNTAX.badNumber, SYNTAX.badCode, SYNTAX.notUsed, SYNTAX.tooLong];

export function mendsOf(editing: Editing): Mend[] {
  const { file, rules, guideOf, slotsAt, set } = editing;
  const slotOf = (row: Row, target: Target): Slot | undefined =>
    slotsAt(row, target).find(({ field }) => field.reference === target.field);
  const endsBadly = findingsOf([SYNTAX.terminatorMissing, ENVELOPE.terminator]);
  const lastEndsBadly = findingsOf([ENVELOPE.unusual], "IEA");

  return [
    {
      id: "terminators",
      title: "End each segment with its terminator",
      mends: (finding) => endsBadly(finding) || lastEndsBadly(finding),
      rewrite: (out, targets) => endSegments(out, (row) => targets.on(row.row).length > 0),
    },
    {
      id: "characters",
      title: "Write accents, curly quotes and odd spaces as plain characters",
      mends: findingsOf([SYNTAX.badCharacter]),
      rewrite: atFindings((row, target) => plainIn(row, slotOf(row, target))),
    },
    {
      id: "separators",
      title: "Drop the separators at the ends of segments",
      mends: findingsOf([SYNTAX.trailingSeparator]),
      rewrite: atFindings((row) => textOf(valuesOf(row), row)),
    },
    {
      id: "padding",
      title: "Pad the ISA's elements to their widths",
      mends: findingsOf([ENVELOPE.interchangeHeader], "ISA02 ISA04 ISA06 ISA08"),
      rewrite: (out, targets) => atFindings(paddedIsa)(followHeaders(out), targets),
    },
    {
      id: "envelope-codes",
      title: "Make the envelopes' codes agree with the guide",
      mends: findingsOf(
        [ENVELOPE.groupHeader, ENVELOPE.setHeader, ENVELOPE.interchangeHeader, ENVELOPE.unusual],
        "GS01 GS07 ISA12 ST03",
      ),
      rewrite: atFindings((row, target) => agreedIn(row, slotOf(row, target), target)),
    },
    ...(rules.fixedValues ?? []).map(({ codes, ...heading }) =>
      expectedMend({ ...heading, mends: findingsOf(codes) }, set),
    ),
    {
      id: "control-numbers",
      title: "Give new control numbers in place of repeated or faulty ones",
      mends: findingsOf(
        [ENVELOPE.interchangeHeader, ENVELOPE.groupHeader, ENVELOPE.setHeader],
        "ISA13 GS06 ST02",
      ),
      rewrite: (out, targets) => {
        const next = renumberHeaders(
          out,
          file,
          (row) => targets.on(row.row).length > 0 && !hasNineDigits(row),
        );
        return atFindings((row) => (idOf(row) === "ISA" ? paddedIsa(row) : row.text))(next, targets);
      },
    },
    {
      id: "used-control-number",
      title: "Give the interchange an unused control number, if its claims were not sent before",
      mends: findingsOf([rules.reusedInterchange]),
      rewrite: (out, targets) => renumberHeaders(out, file, (row) => targets.on(row.row).length > 0),
    },
    {
      id: "levels",
      title: "Renumber the levels, with their parents and child flags",
      mends: findingsOf(
        [SYNTAX.levelNumber, SYNTAX.levelParent, SYNTAX.levelChildren, ...BAD_NUMBER],
        "HL01 HL02 HL04",
      ),
      rewrite: (out) => numberLevels(out, guideOf, true),
    },
    {
      id: "lines",
      title: "Number each claim's lines in order",
      mends: (finding) =>
        finding.loop === "2400" && findingsOf(["line-number-order", ...BAD_NUMBER], "LX01")(finding),
      rewrite: numberLines,
    },
    {
      id: "missing-trailers",
      title: "Add the missing set and group trailers",
      mends: (finding) =>
        finding.missing === true && findingsOf([ENVELOPE.setTrailer, ENVELOPE.groupTrailer])(finding),
      rewrite: addTrailers,
    },
    {
      id: "trailers",
      title: "Correct the trailers' counts and control numbers",
      mends: findingsOf(
        [ENVELOPE.setTrailer, ENVELOPE.groupTrailer, ENVELOPE.interchangeTrailer],
        "SE01 SE02 GE01 GE02 IEA01 IEA02",
      ),
      rewrite: recount,
    },
    {
      id: "line-breaks",
      title: "Give each segment a line to itself",
      mends: findingsOf([rules.unevenLines]),
      rewrite: ownLines,
    },
  ];
}

function plainIn(row: Row, slot: Slot | undefined): string {
  if (!slot) return row.text;
  const { value, kind } = slot.field;
  const separators = Object.values(row.separators!);
  const plain = plainText(
    value,
    (spelling) => ![...spelling].some((each) => separators.includes(each)),
  ).trim();
  // Of an amount or a clinical code, only the blanks around it may go.
  if ((kind === "amount" || kind === "clinical") && plain !== value.trim()) return row.text;
  return textWith(row, slot, plain);
}

function agreedIn(row: Row, slot: Slot | undefined, { expected = "" }: Target): string {
  if (!slot || !/^\w+$/.test(expected)) return row.text;
  if (expected === "nothing") return textWith(row, slot, "");
  // A set that names another guide than its group does may well be of that guide.
  const { reference, value } = slot.field;
  const isOtherGuide = reference === "ST03" && value !== "" && value.slice(0, 10) !== expected.slice(0, 10);
  if (isOtherGuide) return row.text;
  // Before 5010, ISA11 is a code and no separator.
  if (reference === "ISA12" && expected < "00501") return withValues(row, { 11: "U", 12: expected }).text;
  return textWith(row, slot, expected);
}

function paddedIsa(isa: Row): string {
  const values = valuesOf(isa);
  const padded = ISA.elements.slice(0, -1).map(([, , , width], at) => {
    const value = values[at + 1]!;
    const fitted = paddedForIsa(plainText(value, (spelling) => spelling === " ").trim(), at + 1, width!);
    return fitted.length === width ? fitted : value;
  });
  return withValues(isa, ["ISA", ...padded]).text;
}

function hasNineDigits(row: Row): boolean {
  return idOf(row) === "ISA" && /^\d{9}$/.test(valuesOf(row)[13]!);
}
