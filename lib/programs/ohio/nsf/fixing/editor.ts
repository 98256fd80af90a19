import type { Place } from "@/lib/core/edits/finding";
import { type EditedFile, type Editor, FixRefusal } from "@/lib/core/fixing/editor";
import { choicesOf, fixedWidthFields, type Traits } from "@/lib/core/fixing/fixed-width";
import { ofEdits } from "@/lib/core/fixing/mends";
import type { SourceRow } from "@/lib/core/source";
import { claimFileEditor, type Mended } from "../../flat/fixing/editor";
import { traitsByName, withLocal } from "../../flat/fixing/fields";
import { recordOf } from "../../flat/fixing/grammar";
import type { Conventions } from "../conventions";
import { AA0, CA0, FA0, FB0, LAYOUTS, VERSIONS } from "../layouts";
import { ADVISORY, CLAIM, OUT_OF_SEQUENCE } from "../messages/claim";
import { BATCH_COUNTS, FILE, FILE_COUNTS } from "../messages/file";
import { nsfGrammar, typeOf } from "./grammar";

const COUNT_EDITS = [...Object.values(BATCH_COUNTS), ...Object.values(FILE_COUNTS)].flatMap(
  ({ notNumeric, outOfBalance }) => [notNumeric, outOfBalance],
);

const MENDED: Mended = {
  sequence: (found) =>
    ofEdits(CLAIM.payerSequence, OUT_OF_SEQUENCE.F!)(found) && /^[DF]A0:4-5$/.test(found.field ?? ""),
  claimCounts: (found) => ofEdits(CLAIM.recordCount)(found) && !!found.expected,
  batchTrailer: ofEdits(FILE.noBatchTrailer),
  trailers: ofEdits(...COUNT_EDITS, FILE.batchNumber, ADVISORY.otherCounting),
  serial: ofEdits(FILE.repeated),
};

const YES_OR_NO: Traits = { choices: choicesOf(new Set(["Y", "N"])) };
const TRAITS = new Map<string, Traits>([
  [AA0.version.reference, { choices: choicesOf(VERSIONS) }],
  [FB0.epsdt.reference, YES_OR_NO],
  [FB0.familyPlanning.reference, YES_OR_NO],
]);

/** The file has tenths and the form has units, so a few bare digits could be either. */
function inTenths(typed: string): string {
  if (/^(\d{4})?$/.test(typed)) return typed;
  if (/^\d{0,3}\.\d$/.test(typed)) return typed.replace(".", "");
  throw new FixRefusal("The units of service must have one decimal, such as 1.0, and be at most 999.9.");
}

/** The file's trailer is never added, since that would make a file that was cut short look whole. */
function missingRow(next: SourceRow, { field: type = "" }: Place): string | undefined {
  const layout = LAYOUTS.get(type);
  if (!layout || type === "ZA0") return undefined;
  const isOfClaim = layout.fields.patientNumber && type !== "XA0";
  const patientNumber = isOfClaim ? CA0.patientNumber.text(recordOf(next)) : undefined;
  return layout.record({
    ...(isOfClaim && { patientNumber }),
    ...(layout.fields.sequence && { sequence: 1 }),
  });
}

export function nsfEditor(conventions: Conventions, file: EditedFile): Editor {
  const { targetSystem, runDate, provider, hmo, countyHmo, recipient, action, original, lineProvider } =
    conventions;
  const local = [targetSystem, runDate, provider, hmo, countyHmo, recipient, action, original, lineProvider];
  const layouts = new Map([...LAYOUTS].map(([id, { fields }]) => [id, withLocal(id, fields, local)]));
  // A record of no known type has only its type, by which it can be given one.
  const unknown = { fields: { type: AA0.type } };
  const { fieldsOf, set } = fixedWidthFields({
    layoutOf: (row) => layouts.get(typeOf(row)) ?? unknown,
    traitsOf: (columns) => TRAITS.get(columns.reference) ?? traitsByName(columns),
  });
  const units = FA0.units.reference;
  return {
    ...claimFileEditor(nsfGrammar(conventions), MENDED, file),
    fieldsOf: (row, place) =>
      fieldsOf(row, place).map((field) =>
        field.reference === units
          ? {
              ...field,
              value: field.value.replace(/^0{0,2}(\d+)(\d)$(?<=^\d{4})/, "$1.$2"),
              width: "999.9".length,
            }
          : field,
      ),
    set: (row, place, reference, value) =>
      set(row, place, reference, reference === units ? inTenths(value.trim()) : value),
    missingRow,
  };
}
