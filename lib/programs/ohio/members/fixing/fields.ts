import type { Place } from "@/lib/core/edits/finding";
import { type Editor, FixRefusal } from "@/lib/core/fixing/editor";
import type { Row } from "@/lib/core/fixing/rows";
import type { LabelledField, LabelledLayout } from "@/lib/core/flat/labelled";
import { offsetIn } from "@/lib/core/flat/labelled-positions";
import { offsetInSpan, PARTS, readSoundSpan, SPAN_PARTS, writeSpan } from "../layouts";
import { entriesIn, type Entry, entryOf, textOf, withEntry } from "./entries";
import { type MemberField, SPAN_TRAITS, TRAITS, writable } from "./values";

interface Slot {
  field: MemberField;
  label: string;
  /** Of its value, where it was sent. */
  offset?: number;
  write(value: string): Entry[];
}

/** A label that stood twice is left once, and what a tilde cut off from the old value goes with that. */
function withValue(entries: Entry[], field: LabelledField, old: Entry | undefined, value: string): Entry[] {
  if (!old) return withEntry(entries, entryOf(field, value));
  const at = entries.indexOf(old);
  const cutOff = entries.slice(at + 1).findIndex((entry) => entry.field || entry.sent?.label !== "");
  const replaced = entries.toSpliced(at, cutOff < 0 ? Infinity : cutOff + 1, entryOf(field, value));
  return replaced.filter((entry) => field.repeats || entry.field !== field || !entry.sent);
}

function wholeSlot(
  entries: Entry[],
  field: LabelledField,
  entry: Entry | undefined,
  reference: string,
): Slot {
  const { label, name } = field;
  return {
    field: { reference, name, value: entry?.value ?? "", ...TRAITS[label] },
    label,
    offset: entry?.sent?.valueStart,
    write: (value) => withValue(entries, field, entry, value),
  };
}

/** A data set is given value by value, unless it does not have six. */
function spanSlots(entries: Entry[], field: LabelledField): Slot[] {
  const sent = entries.filter((entry) => entry.field === field);
  return (sent.length > 0 ? sent : [undefined]).flatMap((entry, index) => {
    const whole = wholeSlot(entries, field, entry, `${field.label}/${index + 1}`);
    const parts = readSoundSpan(entry?.value || writeSpan({}));
    if (!parts) return whole;
    return PARTS.map((part): Slot => ({
      field: {
        reference: `${whole.field.reference}.${part}`,
        name: sent.length > 1 ? `${SPAN_PARTS[part]} (span ${index + 1})` : SPAN_PARTS[part],
        value: parts[part],
        ...SPAN_TRAITS[part],
      },
      label: field.label,
      offset: entry?.sent && entry.sent.valueStart + offsetInSpan(parts, part),
      write: (value) => whole.write(writeSpan({ ...parts, [part]: value })),
    }));
  });
}

/** What belongs to no field can only be taken out, by emptying it. */
function straySlots(entries: Entry[]): Slot[] {
  const strays = entries.filter(({ field }) => !field);
  return [...new Set(strays.map(({ sent }) => sent!.label))].map((label) => {
    const alike = strays.filter(({ sent }) => sent!.label === label);
    return {
      field: { reference: `${label}|`, name: "Text that belongs to no field", value: textOf(alike) },
      label: "",
      write: () => entries.filter((entry) => !alike.includes(entry)),
    };
  });
}

function slotsIn(layout: LabelledLayout, text: string): Slot[] {
  const entries = entriesIn(layout, text);
  if (entries.length === 0) return [];
  const slots = layout.inOrder.flatMap((field) => {
    if (field.repeats) return spanSlots(entries, field);
    return wholeSlot(
      entries,
      field,
      entries.find((entry) => entry.field === field),
      field.label,
    );
  });
  return [...slots, ...straySlots(entries)];
}

/** Of the values under one label, the one that the place is on has the label as its reference. */
function slotsAt(layout: LabelledLayout, row: Row, place: Place): Slot[] {
  const offset = offsetIn(row, place.line, place.column);
  const named = slotsIn(layout, row.sent?.text ?? row.text).filter(({ label }) => label === place.field);
  const meant = named.findLast((slot) => slot.offset !== undefined && slot.offset <= offset) ?? named[0];
  return slotsIn(layout, row.text).map((slot) =>
    slot.field.reference === meant?.field.reference
      ? { ...slot, field: { ...slot.field, reference: slot.label } }
      : slot,
  );
}

export function memberFields(layout: LabelledLayout): Pick<Editor, "fieldsOf" | "set"> {
  return {
    fieldsOf: (row, place) => slotsAt(layout, row, place).map(({ field: { form: _, ...field } }) => field),
    set(row, place, reference, value) {
      const slot = slotsAt(layout, row, place).find(({ field }) => field.reference === reference);
      if (!slot) throw new FixRefusal(`Record ${row.row} has no such field.`);
      if (slot.label === "" && value !== "")
        throw new FixRefusal("Text that belongs to no field can only be taken out. Leave it empty.");
      return textOf(slot.write(writable(slot.field, value)));
    },
  };
}
