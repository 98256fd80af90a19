import { isDay, toCompactDay } from "../values/day";
import {
  type Field,
  type FieldKey,
  GROUP_KEYS,
  type GroupKey,
  GROUPS,
  type Layout,
  LAYOUTS,
  OF_REQUEST,
  OF_RESPONSE,
  type Segment,
} from "./dictionary";
import { CLAIM_SEPARATOR, ETX, FIELD_SEPARATOR, RECORD_TYPES, SEGMENT_SEPARATOR, STX } from "./layouts";
import { THOUSANDTHS, writeAmount } from "./numbers";

/**
 * Fields by their keys, and each repeating group as a list. A number is cents in an amount and whole units in a
 * quantity, and a date is a `Day`. Any other text is written as it is. A count that is left out is worked out,
 * unless it is null.
 */
export type Values = { [Key in FieldKey]?: string | number | null } & { [Key in GroupKey]?: Values[] };

/** A request or a response: its header's fields and those about all its claims, then each claim's. */
export type Transmitted = Values & { claims: Values[] };

/** A separator in a value would end it, and the standard has only ASCII. */
const UNWRITABLE = /[^ -~]/gu;

function spell({ kind }: Field, value: string | number): string {
  if (typeof value === "string")
    return kind === "date" && isDay(value) ? toCompactDay(value) : value.replace(UNWRITABLE, "?");
  if (kind === "amount") return writeAmount(value);
  return String(kind === "quantity" ? Math.round(value * THOUSANDTHS) : value);
}

function writeFixed({ slots }: Layout, values: Values): string {
  let text = "";
  for (const { field, start, end } of slots) {
    const value = values[field.key] ?? "";
    const [spelt, width] = [spell(field, value), end - start];
    text += (typeof value === "number" ? spelt.padStart(width, "0") : spelt.padEnd(width)).slice(0, width);
  }
  return text;
}

const COUNTED = new Map(GROUP_KEYS.map((key) => [GROUPS[key].count, key]));
const OPENED = new Map(GROUP_KEYS.map((key) => [GROUPS[key].first, key]));

function writeFields(fields: readonly Field[], values: Values, within?: GroupKey): string {
  let text = "";
  for (const field of fields) {
    if (field.group === within) {
      const given = values[field.key];
      const counted = COUNTED.get(field.key);
      const value = given === undefined ? (counted && values[counted]?.length) || null : given;
      if (value !== null) text += FIELD_SEPARATOR + field.id + spell(field, value);
      continue;
    }
    const group = OPENED.get(field.key);
    if (!group || GROUPS[group].within !== within) continue;
    for (const repetition of values[group] ?? []) text += writeFields(fields, repetition, group);
  }
  return text;
}

/** A segment is written where it has a field. */
function writeSegments(segments: readonly Segment[], of: Segment["of"], values: Values): string {
  let text = "";
  for (const segment of segments) {
    const fields = segment.of === of && writeFields(segment.fields, values);
    if (fields) text += `${SEGMENT_SEPARATOR}${FIELD_SEPARATOR}AM${segment.id}${fields}`;
  }
  return text;
}

function writeDetail(layout: Layout, segments: readonly Segment[], values: Transmitted): string {
  const { claims } = values;
  let text = writeFixed(layout, { transactionCount: claims.length, ...values });
  text += writeSegments(segments, "transmission", values);
  for (const claim of claims) text += CLAIM_SEPARATOR + writeSegments(segments, "claim", claim);
  return STX + RECORD_TYPES.detail + text + ETX;
}

/** Each of these writes one record, from its STX through its ETX. */
export function writeHeader(values: Values): string {
  return STX + RECORD_TYPES.header + writeFixed(LAYOUTS.header, values) + ETX;
}

export function writeRequest(request: Transmitted): string {
  return writeDetail(LAYOUTS.request, OF_REQUEST, request);
}

export function writeResponse(response: Transmitted): string {
  return writeDetail(LAYOUTS.response, OF_RESPONSE, response);
}

export function writeTrailer(values: Values): string {
  return STX + RECORD_TYPES.trailer + writeFixed(LAYOUTS.trailer, values) + ETX;
}

/** A whole file, a record at a time. `values` are the header's, and the trailer's message. */
export function* writeBatch(
  values: Values,
  requests: Iterable<Transmitted>,
  lineEnd = "",
): Generator<string> {
  yield writeHeader({ transmissionType: "T", ...values }) + lineEnd;
  let details = 0;
  for (const request of requests) yield writeRequest({ reference: ++details, ...request }) + lineEnd;
  yield writeTrailer({ closedBatch: values.batchNumber, recordCount: details + 2, ...values }) + lineEnd;
}
