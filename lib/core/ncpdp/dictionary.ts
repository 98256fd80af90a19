/** The tables, arranged for the reader, the writer and the viewer to look things up in. */
import type { Declared } from "./field";
import { BATCH_HEADER, BATCH_TRAILER, REQUEST_HEADER, RESPONSE_HEADER, SYNTAX_ERROR } from "./layouts";
import { type DeclaredSegment, REQUEST_SEGMENTS, RESPONSE_SEGMENTS } from "./segments";

type Segments = typeof REQUEST_SEGMENTS & typeof RESPONSE_SEGMENTS;
type KeysIn<Segment> = Segment extends { fields: infer Fields } ? keyof Fields : never;

export type SegmentKey = keyof Segments;
export type FieldKey =
  | keyof (typeof BATCH_HEADER & typeof BATCH_TRAILER & typeof REQUEST_HEADER & typeof RESPONSE_HEADER)
  | KeysIn<Segments[SegmentKey]>;

export type GroupKey =
  | "clarifications"
  | "payers"
  | "payments"
  | "payerRejects"
  | "shares"
  | "reviews"
  | "otherAmounts"
  | "ingredients"
  | "diagnoses"
  | "rejects"
  | "messages";

/** Fields that repeat together, from `first` through `last` in their segment's table. */
export interface Group {
  first: FieldKey;
  last: FieldKey;
  /** What one repetition is. */
  noun: string;
  count?: FieldKey;
  /** The reject code for a count that is not the number of repetitions. */
  miscounted?: string;
  within?: GroupKey;
}

/** A group comes after the one that it is within. */
export const GROUPS: Readonly<Record<GroupKey, Group>> = {
  clarifications: {
    first: "clarification",
    last: "clarification",
    noun: "clarification code",
    count: "clarificationCount",
  },
  payers: { first: "coverageType", last: "share", noun: "payer", count: "payerCount", miscounted: "P4" },
  payments: {
    first: "paidQualifier",
    last: "amountPaid",
    noun: "amount",
    count: "paymentCount",
    within: "payers",
  },
  payerRejects: {
    first: "payerReject",
    last: "payerReject",
    noun: "reject code",
    count: "payerRejectCount",
    within: "payers",
  },
  shares: { first: "shareQualifier", last: "share", noun: "amount", count: "shareCount", within: "payers" },
  reviews: { first: "reviewCounter", last: "effort", noun: "DUR/PPS set" },
  otherAmounts: {
    first: "otherAmountQualifier",
    last: "otherAmount",
    noun: "other amount",
    count: "otherAmountCount",
  },
  ingredients: {
    first: "ingredientQualifier",
    last: "ingredientCostBasis",
    noun: "ingredient",
    count: "ingredientCount",
    miscounted: "P3",
  },
  diagnoses: {
    first: "diagnosisQualifier",
    last: "diagnosis",
    noun: "diagnosis code",
    count: "diagnosisCount",
    miscounted: "P7",
  },
  rejects: { first: "rejectCode", last: "rejectedRepetition", noun: "reject code", count: "rejectCount" },
  messages: { first: "messageQualifier", last: "messageContinues", noun: "message", count: "messageCount" },
};

export const GROUP_KEYS = Object.keys(GROUPS) as GroupKey[];

export interface Field extends Declared {
  key: FieldKey;
  id: string;
  /** Absent for a field at a fixed position. */
  segment: Segment | undefined;
  /** The innermost that it is in. */
  group: GroupKey | undefined;
}

export interface Segment extends Omit<DeclaredSegment, "fields"> {
  key: SegmentKey;
  fields: Field[];
  /** By `idAt`. */
  byId: Map<number, Field>;
}

/** Fields at fixed positions. Offsets count from the record's STX. */
export interface Layout {
  name: string;
  slots: readonly { field: Field; start: number; end: number }[];
  /** Where the last field ends. */
  end: number;
}

/** Where a record's first field starts, past its STX and its type. */
export const FIRST_FIELD = 3;

/** Two characters as one number, so that reading an ID makes no string. */
export function idAt(text: string, at: number): number {
  return (text.charCodeAt(at) << 16) | text.charCodeAt(at + 1);
}

function fieldsOf(declared: DeclaredSegment["fields"] = {}, segment?: Segment): Field[] {
  const keys = Object.keys(declared) as FieldKey[];
  return keys.map((key, index) => {
    const holds = ({ first, last }: Group): boolean =>
      keys.indexOf(first) <= index && index <= keys.indexOf(last);
    const { number, name, kind, width, codes, reject } = declared[key]!;
    const group = GROUP_KEYS.findLast((each) => holds(GROUPS[each]));
    return { key, id: number.slice(-2), number, name, kind, width, codes, reject, segment, group };
  });
}

function segmentsOf(declared: Readonly<Record<string, DeclaredSegment>>): Segment[] {
  return Object.entries(declared).map(([key, { id, name, of, reject, fields }]) => {
    const segment: Segment = { key: key as SegmentKey, id, name, of, reject, fields: [], byId: new Map() };
    segment.fields = fieldsOf(fields, segment);
    for (const field of segment.fields) segment.byId.set(idAt(field.id, 0), field);
    return segment;
  });
}

function layoutOf(name: string, declared: DeclaredSegment["fields"]): Layout {
  let end = FIRST_FIELD;
  const slots = fieldsOf(declared).map((field) => ({ field, start: end, end: (end += field.width.D0) }));
  return { name, slots, end };
}

export const LAYOUTS = {
  header: layoutOf("Batch header", BATCH_HEADER),
  trailer: layoutOf("Batch trailer", BATCH_TRAILER),
  request: layoutOf("Transmission", REQUEST_HEADER),
  response: layoutOf("Response", RESPONSE_HEADER),
};

export const OF_REQUEST: readonly Segment[] = segmentsOf(REQUEST_SEGMENTS);
export const OF_RESPONSE: readonly Segment[] = segmentsOf(RESPONSE_SEGMENTS);

export const SEGMENTS = Object.fromEntries(
  [...OF_REQUEST, ...OF_RESPONSE].map((segment) => [segment.key, segment]),
) as Readonly<Record<SegmentKey, Segment>>;

/** A field that a response echoes is the request's here. */
export const FIELDS = Object.fromEntries(
  [
    ...Object.values(LAYOUTS).flatMap(({ slots }) => slots.map(({ field }) => field)),
    ...[...OF_RESPONSE, ...OF_REQUEST].flatMap(({ fields }) => fields),
  ].map((field) => [field.key, field]),
) as Readonly<Record<FieldKey, Field>>;

const BY_NUMBER = new Map(Object.values(FIELDS).map((field) => [field.number, field]));

/** The reject code for a finding that has none of its own, such as a pend: that of the field that it is on. */
export function rejectCodeOf({ ack, field = "" }: { ack?: string; field?: string }): string {
  return ack ?? BY_NUMBER.get(field)?.reject ?? SYNTAX_ERROR;
}

/** "Days supply (405-D5)". */
export function titleOf(key: FieldKey): string {
  return `${FIELDS[key].name} (${FIELDS[key].number})`;
}
