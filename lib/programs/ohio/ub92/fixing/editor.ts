import type { EditedFile, Editor, Field } from "@/lib/core/fixing/editor";
import { choicesOf, fixedWidthFields, type Traits } from "@/lib/core/fixing/fixed-width";
import { ofEdits } from "@/lib/core/fixing/mends";
import { typedCents } from "@/lib/core/fixing/typed";
import { Field as Columns } from "@/lib/core/flat/layout";
import type { SparseLayout } from "@/lib/core/flat/positions";
import { readAmount } from "@/lib/core/ncpdp/numbers";
import { formatCents } from "@/lib/core/values/money";
import { claimFileEditor, type Mended } from "../../flat/fixing/editor";
import { traitsByName, withFigures, withLocal } from "../../flat/fixing/fields";
import { recordOf } from "../../flat/fixing/grammar";
import { type Conventions, OF_BOTH_VERSIONS } from "../conventions";
import { CLAIM, FILE } from "../edits";
import { FILE_HEADER, PAYER } from "../layouts";
import { isOfClaim } from "../values";
import { type Version, VERSION_6, VERSIONS } from "../versions";
import { ub92Grammar } from "./grammar";

const MENDED: Mended = {
  sequence: ofEdits(CLAIM.sequence),
  claimCounts: ofEdits(CLAIM.count),
  batchTrailer: (found) => ofEdits(FILE.order)(found) && found.field === "95" && !!found.missing,
  trailers: ofEdits(FILE.batchTotal, FILE.fileTotal),
  serial: ofEdits(FILE.repeated),
};

/** Version 6 begins the payer's name two columns on, and a new one must leave those alone. */
const { name: payerName } = PAYER.fields;
const PAYER_NAME_6 = new Columns(
  payerName.reference,
  payerName.name,
  payerName.start + 2,
  payerName.width - 2,
);

function traitsOf(columns: Columns): Traits | undefined {
  if (columns.reference === FILE_HEADER.fields.version.reference)
    return { choices: choicesOf(new Map(VERSIONS.map(({ code, name }) => [code, name]))) };
  const traits = traitsByName(columns);
  return traits?.kind === "amount" && /^9[59]:/.test(columns.reference)
    ? { ...traits, controlTotal: true }
    : traits;
}

/** As the file was read, which is not always as its header says. */
function versionIn({ index }: EditedFile, conventions: Conventions): Version {
  const read = JSON.stringify(index.format === "records" && index.layouts);
  return VERSIONS.find((each) => JSON.stringify(conventions.sourceOf(each).layouts) === read) ?? VERSION_6;
}

/** The last digit of an amount may carry its sign. */
function withSign(field: Field): Field {
  if (field.kind !== "amount") return field;
  const isSigned = /^\d+[{}A-R]$/.test(field.value) && field.value.length === field.width! - ".".length;
  return {
    ...field,
    width: field.width! + "-".length,
    ...(isSigned && { value: formatCents(readAmount(field.value)) }),
  };
}

export function ub92Editor(conventions: Conventions, file: EditedFile): Editor {
  const version = versionIn(file, conventions);
  const { planId, action, original } = conventions;
  const declared = new Map<string, SparseLayout>(
    [...OF_BOTH_VERSIONS, ...Object.values(version.charges).map(({ layout }) => layout), version.totals].map(
      (layout) => [layout.outline.id, layout],
    ),
  );
  const layouts = new Map(
    [...declared].map(([id, { fields }]) => [
      id,
      withLocal(id, fields, [planId, action.field, original.field]),
    ]),
  );
  if (version === VERSION_6) layouts.get("30")!.fields[PAYER_NAME_6.reference] = PAYER_NAME_6;
  // A record of no known type has only its type, by which it can be given one.
  const layoutOf = ({ text }: { text: string }): { fields: Record<string, Columns> } =>
    layouts.get(text.slice(0, 2)) ?? { fields: { type: FILE_HEADER.fields.type } };
  const { fieldsOf, set } = fixedWidthFields({ layoutOf, traitsOf });
  return {
    ...claimFileEditor(ub92Grammar(conventions, version), MENDED, file),
    fieldsOf: (row, place) => fieldsOf(row, place).map(withSign),
    set(row, place, reference, value) {
      const columns = layoutOf(row).fields[reference];
      const cents = columns && traitsOf(columns)?.kind === "amount" ? (typedCents(value) ?? 0) : 0;
      if (cents >= 0) return set(row, place, reference, value);
      return withFigures(set(row, place, reference, value.replace("-", "")), [[columns!, cents]]);
    },
    // The file's trailer would make a file that was cut short look whole.
    missingRow(next, { field: type = "" }) {
      const layout = type === "99" ? undefined : declared.get(type);
      const isSameClaim = layout?.fields.claimId && type !== "90" && isOfClaim(next.text.slice(0, 2));
      const claimId = isSameClaim
        ? declared.get(next.text.slice(0, 2))?.fields.claimId?.text(recordOf(next))
        : "";
      return layout?.write({
        type,
        ...(claimId && { claimId }),
        ...(layout.fields.sequence && { sequence: 1 }),
      });
    },
  };
}
