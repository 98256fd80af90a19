import type { Mend } from "@/lib/core/fixing/editor";
import { mapRows } from "@/lib/core/fixing/rows";
import type { LabelledLayout } from "@/lib/core/flat/labelled";
import { TILDE } from "@/lib/core/flat/labelled-fields";
import { CODES, OUR_CODES } from "../codes";
import { entriesIn, type Entry, entryOf, textOf, withEntry } from "./entries";

/** `mayBeCut` is for the file's last record, whose end is never made up. */
type Change = (entries: Entry[], mayBeCut: boolean) => Entry[];

const delimited: Change = (entries, mayBeCut) =>
  entries.flatMap((entry, at) => {
    if (entry.text === TILDE) return [];
    const isCut = mayBeCut && at === entries.length - 1 && !entry.text.endsWith(TILDE);
    return entry.field && entry.sent?.lacks && !isCut ? entryOf(entry.field, entry.value) : entry;
  });

const once: Change = (entries) =>
  entries.filter((entry) => {
    const first = entries.find(({ field }) => field === entry.field)!;
    return !entry.field || entry.field.repeats || entry === first || entry.value !== first.value;
  });

function labelled({ inOrder }: LabelledLayout): Change {
  return (sent, mayBeCut) => {
    const entries = sent.map((entry) =>
      entry.field && !entry.sent?.lacks ? entryOf(entry.field, entry.value) : entry,
    );
    // Text that belongs to no field may be the value of one that seems to be missing.
    if (entries.some(({ field }) => !field)) return entries;
    const isMissing = (index: number): boolean =>
      entries.every(({ field }) => field!.index !== index) &&
      (!mayBeCut || entries.some(({ field }) => field!.index > index));
    const missing = inOrder.filter(
      ({ index, optional, repeats }) => !optional && !repeats && isMissing(index),
    );
    return missing.reduce((all, field) => withEntry(all, entryOf(field, "")), entries);
  };
}

export function mendsOf(layout: LabelledLayout, lastRow: number): Mend[] {
  const by =
    (change: Change): Mend["rewrite"] =>
    (out, targets) =>
      mapRows(out, ({ row, text }) => {
        const entries = targets.on(row).length > 0 ? entriesIn(layout, text) : [];
        return entries.length > 0 ? textOf(change(entries, row === lastRow)) : text;
      });
  const labelCodes = [CODES["36"], CODES["40"], OUR_CODES["oh-member-label"]].map(({ code }) => code);
  return [
    {
      id: "delimiters",
      title: "Restore missing bars and tildes, and drop doubled tildes",
      mends: ({ code, expected, field }) => code === CODES["01"].code && (!!expected || !field),
      rewrite: by(delimited),
    },
    {
      id: "labels",
      title: "Put the labels right, and add those left out, with no value",
      mends: ({ code, expected }) => labelCodes.includes(code) && !!expected,
      rewrite: by(labelled(layout)),
    },
    {
      id: "repeated",
      title: "Drop the copy of a field that is sent twice",
      mends: ({ code }) => code === CODES["68"].code,
      rewrite: by(once),
    },
  ];
}
