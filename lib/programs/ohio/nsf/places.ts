import type { Place } from "@/lib/core/edits/finding";
import { type FixedRecord, placeOf } from "@/lib/core/flat/records";
import { LAYOUTS } from "./layouts";

/** The record's type, or the first characters of one that has none. */
export function typeAt(record: FixedRecord): Place {
  const value = record.text.slice(0, 3);
  return (
    LAYOUTS.get(value)?.fields.type!.place(record) ?? { ...placeOf(record), fieldName: "Record type", value }
  );
}

/** For a record that belongs just before this one. */
export function missingBefore(record: FixedRecord, type: string): Place {
  return { ...placeOf(record), field: type, fieldName: LAYOUTS.get(type)!.name, missing: true };
}

/** For a record that belongs after the last, on a line of its own unless the file is a tape. */
export function missingAfter(last: FixedRecord, type: string): Place {
  const next = last.column > 1 ? { column: last.column + last.length } : { number: last.number + 1 };
  return missingBefore({ ...last, ...next, row: last.row + 1 }, type);
}
