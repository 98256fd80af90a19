import type { Edit } from "@/lib/core/edits/edit";
import type { Mend } from "@/lib/core/fixing/editor";
import { expectedMend } from "@/lib/core/fixing/mends";
import { mapRows, type Row, type RowSink } from "@/lib/core/fixing/rows";
import type { Targets } from "@/lib/core/fixing/targets";
import { EDITS, MOST_DETAILS } from "../file/edits";
import { inCapitals } from "../file/tidier";
import { D, RECORD_LENGTH } from "../layouts";
import { EncounterWalk } from "./encounters";
import { FIELDS, layoutOf, readLine, TRAITS } from "./fields";

function heading(id: string, title: string, { code }: Pick<Edit, "code">): Omit<Mend, "rewrite"> {
  return { id, title, mends: (finding) => finding.code === code };
}

/** A trailer's mark is never mended, since the stump of a record that was cut short can pass for a trailer. */
export const MENDS: readonly Mend[] = [
  {
    ...heading("blanks", "Put spaces in place of tabs and null bytes", EDITS.character),
    rewrite: (out, targets) =>
      mapRows(out, (row) => (targets.on(row.row).length > 0 ? withSpaces(row) : row.text)),
  },
  // These two are warned of once, for the whole file.
  {
    ...heading("padding", "Pad the short records", EDITS.shortLines),
    rewrite: (out) => mapRows(out, ({ text }) => (mayHaveMoved(text) ? text : text.padEnd(RECORD_LENGTH))),
  },
  {
    ...heading("capitals", "Write every record in capitals", EDITS.lowerCase),
    rewrite: (out) => mapRows(out, ({ text }) => inCapitals(text)),
  },
  { ...heading("detail-numbers", "Number the details in order", EDITS.detailNumber), rewrite: renumber },
  ...[
    heading("provider-zeros", "Put back the provider IDs' leading zeros", { code: "hi-provider-id" }),
    heading("file-type", "Correct the file type code", EDITS.fileHeader),
    heading("trailer-date", "Give the trailer the file header's date", EDITS.trailerDate),
    heading("trailer-count", "Correct the trailer's count", EDITS.trailerCount),
  ].map((each) => expectedMend(each, FIELDS.set)),
];

/** In a short line, a tab may stand for any number of spaces. */
function mayHaveMoved(text: string): boolean {
  return text.length < RECORD_LENGTH && text.includes("\t");
}

function withSpaces(row: Row): string {
  if (mayHaveMoved(row.text)) return row.text;
  const pieces = Object.values(layoutOf(row).fields).map((field) => {
    const sent = row.text.slice(field.start, field.end);
    const spaced = sent.replace(/[\t\0]/g, " ");
    // One in the midst of an amount or a code is not padding, and may have taken a character's place.
    return TRAITS.get(field)?.kind && /\S +\S/.test(spaced) ? sent : spaced;
  });
  return pieces.join("") + row.text.slice(RECORD_LENGTH);
}

/** Only an encounter's first detail out of sequence has a finding, so those after it are numbered too. */
function renumber(out: RowSink, targets: Targets): RowSink {
  const walk = new EncounterWalk();
  let faulty = 0;
  return mapRows(out, (row) => {
    if (walk.step(readLine(row)) === "frame") return row.text;
    if (targets.on(row.row).length > 0) faulty = walk.record;
    const isNumbered = faulty === walk.record && walk.detail <= MOST_DETAILS;
    return isNumbered ? D.detailNumber.into(row.text, walk.detail) : row.text;
  });
}
