import type { Finding } from "../../edits/finding";
import type { Mend } from "../../fixing/editor";
import { atFindings, ofEdits, rowMend } from "../../fixing/mends";
import { plainText } from "../../fixing/plain";
import { mapRows, type RowSink } from "../../fixing/rows";
import { FIELDS, GROUP_KEYS, GROUPS, OF_REQUEST } from "../dictionary";
import { ENVELOPE, SYNTAX } from "../edits/declared";
import { problemOf, REMOVE_CONTROL, REMOVE_SPACES } from "../edits/forms";
import {
  CLAIM_SEPARATOR,
  ETX,
  FIELD_SEPARATOR,
  MOST_CLAIMS,
  RECORD_TYPES,
  SEGMENT_SEPARATOR,
  STX,
} from "../layouts";
import {
  beforeSeparators,
  fixedEnd,
  kindOfRow,
  layoutOf,
  transmissionIn,
  withFrame,
  withinFrame,
} from "./record";
import { addressOf, fixedSlots, type Slot, slotsIn } from "./slots";
import { closeBatch } from "./split";
import { kindOfValue } from "./values";

/** Gives each finding's field a value, unless `valueOf` has none. */
function onFields(valueOf: (slot: Slot, framed: string) => string | undefined): Mend["rewrite"] {
  return atFindings((row, target) => {
    const { claim, path } = addressOf(row, target);
    return withinFrame(row.text, (framed) => {
      const slot = slotsIn(framed, claim).find((each) => each.path === path);
      const value = slot && valueOf(slot, framed);
      return value === undefined ? framed : slot!.write(value);
    });
  });
}

/** Only the first such fault is reported, so this goes through every row. */
function restoreFrames(out: RowSink, lastRow: number): RowSink {
  let omitsEnds = false;
  return mapRows(out, ({ row, text }) => {
    const [kind, framed] = [kindOfRow(text), withFrame(text)];
    if (!kind) return text;
    const isFull = fixedEnd(framed, kind) === layoutOf(kind).end;
    if (kind === "header") omitsEnds = isFull && !text.endsWith(ETX);
    // A detail may have lost more than its ETX, unless its sender writes none.
    const isWhole = text.endsWith(ETX) || (kind === "detail" ? omitsEnds && row < lastRow : isFull);
    if (!isWhole) return text;
    const isTyped = Object.values(RECORD_TYPES).some((type) => framed.startsWith(type, 1));
    return isFull && !isTyped ? STX + RECORD_TYPES[kind] + framed.slice(3) : framed;
  });
}

/** Where the fields before the last are sound, it is only that one's padding that is wrong. */
function padded(text: string): string {
  const kind = kindOfRow(text);
  const slots = kind ? fixedSlots(text, kind) : [];
  const last = slots.pop();
  const isSound = ({ field, text }: Slot): boolean =>
    text ? !problemOf(field, text, "D0") : field.kind === "text";
  return last && last.text.length <= last.width && slots.every(isSound) ? last.write(last.text) : text;
}

const SEGMENT_START = new RegExp(
  `[\\x1c-\\x1e]+(?=AM(?:${OF_REQUEST.map(({ id }) => id).join("|")})[\\x03\\x1c-\\x1e])`,
  "g",
);

function separated(text: string): string {
  const claims = new Set(transmissionIn(text).claims.map(({ offset }) => beforeSeparators(text, offset)));
  return text.replace(
    SEGMENT_START,
    (_, at: number) => (claims.has(at) ? CLAIM_SEPARATOR : "") + SEGMENT_SEPARATOR + FIELD_SEPARATOR,
  );
}

const COUNTS = new Map(
  GROUP_KEYS.flatMap((key) => (GROUPS[key].count ? [[FIELDS[GROUPS[key].count].number, key] as const] : [])),
);

function countOf({ field, part }: Slot, text: string): string | undefined {
  if (field.key !== "transactionCount") return part && String(part.groups(COUNTS.get(field.number)!).length);
  const { length } = transmissionIn(text).claims;
  return length <= MOST_CLAIMS ? String(length) : undefined;
}

function isOnCount(finding: Finding): boolean {
  const { field = "", expected } = finding;
  if (!COUNTS.has(field) && field !== FIELDS.transactionCount.number) return false;
  return (
    ofEdits(SYNTAX.fieldMissing, SYNTAX.fieldInvalid)(finding) ||
    (ofEdits(SYNTAX.count)(finding) && !!expected)
  );
}

/** A field that is sent twice with one value. */
function once({ field, text: value, offset }: Slot, text: string): string | undefined {
  const [segment = ""] = text.slice(offset).split(/[\x03\x1d\x1e]/, 1);
  const copies = segment.split(FIELD_SEPARATOR).filter((token) => token.startsWith(field.id));
  return copies.every((copy) => copy.trimEnd() === field.id + value) ? value : undefined;
}

function plain(slot: Slot): string | undefined {
  const text = plainText(slot.text).trim();
  const isKept = kindOfValue(slot) === "amount" || kindOfValue(slot) === "clinical";
  return !isKept || text === slot.text.trim() ? text : undefined;
}

export function mendsOf(lastRow: number, notZipped: string | undefined): Mend[] {
  return [
    {
      id: "frames",
      title: "Restore the records' STX, ETX and types",
      mends: (found) =>
        ofEdits(ENVELOPE.recordType)(found) || (ofEdits(ENVELOPE.unframed)(found) && !!found.expected),
      rewrite: (out) => restoreFrames(out, lastRow),
    },
    {
      id: "characters",
      title: "Remove stray tabs, nulls and spaces from values",
      mends: ({ fix }) => fix === REMOVE_CONTROL || fix === REMOVE_SPACES,
      rewrite: onFields(plain),
    },
    rowMend(
      {
        id: "padding",
        title: "Pad the headers and the trailer to their lengths",
        mends: ofEdits(ENVELOPE.recordLength, SYNTAX.header),
      },
      (text) => withinFrame(text, padded),
    ),
    rowMend(
      {
        id: "separators",
        title: "Restore the separators before segments",
        mends: (found) => ofEdits(SYNTAX.separator)(found) && !!found.expected,
      },
      (text) => withinFrame(text, separated),
    ),
    {
      id: "repeated",
      title: "Drop the copy of a field that is sent twice",
      mends: ofEdits(SYNTAX.fieldRepeated),
      rewrite: onFields(once),
    },
    {
      id: "counts",
      title: "Correct the counts within transmissions",
      mends: isOnCount,
      rewrite: onFields(countOf),
    },
    {
      id: "trailer",
      title: "Correct the trailer's count and batch number",
      mends: (found) =>
        ofEdits(ENVELOPE.recordCount, ENVELOPE.batchNumber)(found) ||
        (ofEdits(ENVELOPE.field)(found) && found.field === FIELDS.recordCount.number),
      rewrite: closeBatch,
    },
    {
      id: "zip",
      title: "Put the file into a zip",
      mends: ({ code }) => code === notZipped,
      rewrite: (out) => out,
      zips: true,
    },
  ];
}
