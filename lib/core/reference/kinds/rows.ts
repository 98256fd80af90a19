import type { Day, Span } from "../../values/day";
import type { Combined, ImportContext, ImportError, Row } from "../kind";
import { Fault, type Fields } from "../table/field";
import { quoted } from "../table/sheet";

/** What the kinds share in checking a row, and in folding the rows of one key. */

/** Without the keys that have no value, as JSON would leave it. */
export function defined<Of extends object>(values: Of): Of {
  const kept: Partial<Of> = {};
  for (const key in values) if (values[key] !== undefined) kept[key] = values[key];
  return kept as Of;
}

/** The value of a cell that the rest of its row calls for. */
export function needed<Value>(
  value: Value | undefined,
  { heading }: { heading: string },
  forWhat: string,
): Value {
  if (value === undefined) throw new Fault(`${heading} is empty, but ${forWhat} needs it.`, heading);
  return value;
}

export function checkPast(
  day: Day | undefined,
  { heading }: { heading: string },
  { today }: ImportContext,
): void {
  if (day && day > today) throw new Fault(`${day} is in the future.`, heading);
}

export function anyGiven(...values: unknown[]): boolean {
  return values.some((value) => value !== undefined);
}

/** The values that rows may repeat or leave out, but not contradict. */
export function agreed<Value, Name extends keyof Value & string>(
  rows: readonly Row<Value>[],
  names: readonly Name[],
  fields: Pick<Fields, Name>,
  errors: ImportError[],
): Partial<Pick<Value, Name>> {
  const values: Partial<Pick<Value, Name>> = {};
  for (const name of names) {
    let firstLine = 0;
    for (const { line, value } of rows) {
      if (value[name] === undefined) continue;
      if (firstLine === 0) {
        values[name] = value[name];
        firstLine = line;
      }
      if (value[name] === values[name]) continue;
      const [here, there] = [String(value[name]), String(values[name])];
      if (here.toUpperCase() === there.toUpperCase()) continue;
      errors.push({
        line,
        column: fields[name].heading,
        message: `${quoted(here)} differs from ${quoted(there)} on line ${firstLine}, which is also for ${rows[0]!.key}.`,
      });
    }
  }
  return values;
}

/** Each row's span of one sort, where it has one. */
export function spansIn<Value, Of extends Span>(
  rows: readonly Row<Value>[],
  pick: (value: Value) => Of | undefined,
): { line: number; span: Of }[] {
  return rows.flatMap(({ line, value }) => {
    const span = pick(value);
    return span ? [{ line, span }] : [];
  });
}

export function outcome<Stored>(record: Stored, errors: ImportError[]): Combined<Stored> {
  return errors.length > 0 ? { errors } : { record };
}

/** The incoming record, with the stored one's value for each part whose column the file lacks. */
export function keepingAbsent<Stored extends object>(
  stored: Stored | undefined,
  incoming: Stored | undefined,
  columns: readonly string[],
  parts: { [Part in keyof Stored]?: { heading: string } },
): Stored | undefined {
  if (!stored || !incoming) return incoming ?? stored;
  // In the stored order of keys, so that a record that has not changed is the same text.
  const merged = { ...stored, ...incoming };
  for (const part in parts) merged[part] = (columns.includes(parts[part]!.heading) ? incoming : stored)[part];
  return defined(merged);
}
