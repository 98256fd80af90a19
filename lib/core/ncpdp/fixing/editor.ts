import type { Place } from "../../edits/finding";
import { type EditedFile, type Editor, FixRefusal } from "../../fixing/editor";
import type { SourceRow } from "../../source";
import type { ReadingRules } from "../rules";
import { writeHeader } from "../writer";
import { mendsOf } from "./mends";
import { withFrame, withinFrame } from "./record";
import { addressOf, type Slot, slotsIn } from "./slots";
import { BatchSplit, closeBatch } from "./split";
import { formField, writable } from "./values";

/**
 * By reference. The field that the place is on has its number alone, and so has any other that stands only once among
 * them. A place with a field gives that field's claim, and one without gives every claim.
 */
function slotsAt(row: SourceRow, place: Place): Map<string, Slot> {
  const { claim, path } = addressOf(row, place);
  const slots = slotsIn(withFrame(row.text), claim);
  const counts = new Map<string, number>();
  for (const { field } of slots) counts.set(field.number, (counts.get(field.number) ?? 0) + 1);
  return new Map(
    slots.map((slot) => {
      const { number } = slot.field;
      return [counts.get(number) === 1 || slot.path === path ? number : slot.path, slot];
    }),
  );
}

export function ncpdpEditor(
  { nameSetAside, notZipped }: ReadingRules,
  { index, context }: EditedFile,
): Editor {
  return {
    fieldsOf: (row, place) => [...slotsAt(row, place)].map(([reference, slot]) => formField(slot, reference)),
    everyField: ({ text }) => slotsIn(withFrame(text)).map((slot) => formField(slot, slot.path)),
    set(row, place, reference, value) {
      const slot = slotsAt(row, place).get(reference);
      if (!slot) throw new FixRefusal(`Record ${row.row} has no such field.`);
      return withinFrame(row.text, () => slot.write(writable(slot, value)));
    },
    // A trailer would make a file that was cut short look whole.
    missingRow: ({ row }) => (row === 1 ? writeHeader({ transmissionType: "T" }) : undefined),
    recount: closeBatch,
    mends: mendsOf(index.rows, notZipped),
    split: (part, faults, out) => new BatchSplit(part, faults, out),
    nameSetAside: nameSetAside && ((name) => nameSetAside(name, context)),
  };
}
