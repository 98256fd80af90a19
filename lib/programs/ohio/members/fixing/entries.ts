import type { LabelledField, LabelledLayout } from "@/lib/core/flat/labelled";
import { BAR, type SentField, TILDE } from "@/lib/core/flat/labelled-fields";

/** One `LABEL|value~` of a record, however it was sent. */
export interface Entry {
  /** Its own or, where its label is unknown or lost, the one that the record lacks in that place. */
  field: LabelledField | undefined;
  value: string;
  text: string;
  /** Absent from one that has been written anew. */
  sent?: SentField;
}

export function entriesIn(layout: LabelledLayout, text: string): Entry[] {
  const { inOrder } = layout;
  const all = layout.scan(text);
  const present = new Set(all.map(({ index }) => index));
  if (!inOrder.some(({ index }) => present.has(index))) return [];
  let next = 0;
  return all.map((sent) => {
    const isStrayTilde = sent.valueEnd === sent.start;
    const field = inOrder[sent.index] ?? (present.has(next) || isStrayTilde ? undefined : inOrder[next]);
    if (field) next = field.index + 1;
    return {
      field,
      value: text.slice(sent.valueStart, sent.valueEnd),
      text: text.slice(sent.start, sent.end),
      sent,
    };
  });
}

export function entryOf(field: LabelledField, value: string): Entry {
  return { field, value, text: field.label + BAR + value + TILDE };
}

/** Puts a field that the record lacks where the layout has it. */
export function withEntry(entries: readonly Entry[], added: Entry): Entry[] {
  const at = entries.findLastIndex(({ field }) => field && field.index <= added.field!.index) + 1;
  // What has no label of its own belongs to the value before it.
  const strays = entries.slice(at).findIndex(({ field }) => field);
  const place = at === 0 ? 0 : strays < 0 ? entries.length : at + strays;
  return entries.toSpliced(place, 0, added);
}

export function textOf(entries: readonly Entry[]): string {
  return entries.map(({ text }) => text).join("");
}
