/** Each place in a record where a value is, or could be. */
import type { Place } from "../../edits/finding";
import type { Row } from "../../fixing/rows";
import { offsetIn } from "../../flat/labelled-positions";
import {
  type Field,
  type FieldKey,
  GROUP_KEYS,
  type GroupKey,
  GROUPS,
  OF_REQUEST,
  type Segment,
} from "../dictionary";
import type { RecordKind } from "../envelope";
import type { Version } from "../field";
import { CLAIM_SEPARATOR, FIELD_SEPARATOR, SEGMENT_SEPARATOR, STX } from "../layouts";
import type { Part, Value } from "../part";
import {
  beforeSeparators,
  claimBounds,
  fixedEnd,
  kindOfRow,
  layoutOf,
  spliced,
  tokenEnd,
  transmissionIn,
  withFrame,
  withinFrame,
} from "./record";

export interface Slot {
  field: Field;
  /** The field's number, and which of the record's it is: `431-DV/2.1.3` is claim 2, payer 1, amount 3. */
  path: string;
  /** Such as "claim 2" and "payer 1", where there are several. */
  among: string[];
  /** As sent. */
  text: string;
  width: number;
  /** Of its value, or else of the repetition or the claim that lacks it. */
  offset: number;
  /** The claim or the repetition that it is in. Absent for a field at a fixed position. */
  part?: Part;
  /** The framed record with this in its place. */
  write(text: string): string;
}

/** A transmission, a claim or a repetition. One that was not sent has no `part`, and goes `within` another. */
interface Holder {
  part: Part | undefined;
  within: Part;
  path: string;
  among: string[];
}

/** The last takes whatever is left, so that a record of the wrong length can be put right there. */
export function fixedSlots(text: string, kind: RecordKind): Slot[] {
  const { slots, end: length } = layoutOf(kind);
  const stop = fixedEnd(text, kind);
  const head = text.slice(0, stop).padEnd(length);
  return slots.map(({ field, start, end }) => {
    const [width, to] = [end - start, end === length ? head.length : end];
    const padded = (value: string): string =>
      field.kind === "digits" && value ? value.padStart(width, "0") : value.padEnd(width);
    return {
      field,
      path: field.number,
      among: [],
      text: head.slice(start, to).trimEnd(),
      width,
      offset: start,
      write: (value) => spliced(head, start, to, padded(value)) + text.slice(stop),
    };
  });
}

function fixedSlot(text: string, key: FieldKey): Slot {
  return fixedSlots(text, kindOfRow(text)!).find(({ field }) => field.key === key)!;
}

/** This and the next take a row that has such a field, with or without its frame. */
export function fixedValue(text: string, key: FieldKey): string {
  return fixedSlot(withFrame(text), key).text;
}

export function withFixed(text: string, key: FieldKey, value: string): string {
  return withinFrame(text, (framed) => fixedSlot(framed, key).write(value));
}

function groupsIn(segment: Segment, within: GroupKey | undefined): GroupKey[] {
  return GROUP_KEYS.filter(
    (key) => GROUPS[key].within === within && segment.fields.some(({ group }) => group === key),
  );
}

/** With those of its repetitions, in the record's order. */
function valuesIn(part: Part, segment: Segment): Value[] {
  const inner = GROUP_KEYS.flatMap((key) => part.groups(key)).flatMap((each) => valuesIn(each, segment));
  const own = part.values.filter(({ field }) => field.segment === segment);
  return [...own, ...inner].sort((a, b) => a.offset - b.offset);
}

/** The slots of one segment of a transmission or a claim, which ends at `end`. */
class SegmentSlots {
  constructor(
    private readonly text: string,
    private readonly version: Version,
    private readonly segment: Segment,
    private readonly scope: Part,
    private readonly end: number,
  ) {}

  /** A group that was not sent has one empty repetition. */
  of(holder: Holder, group?: GroupKey): Slot[] {
    const { part, path, among } = holder;
    const own = this.segment.fields.filter((field) => field.group === group);
    const inner = groupsIn(this.segment, group).flatMap((key) => {
      const sent = part?.groups(key) ?? [];
      return (sent.length > 0 ? sent : [undefined]).flatMap((repetition, index) => {
        const named = sent.length > 1 ? [...among, `${GROUPS[key].noun} ${index + 1}`] : among;
        const within = repetition ?? holder.within;
        return this.of({ part: repetition, within, path: `${path}.${index + 1}`, among: named }, key);
      });
    });
    return [...own.map((field) => this.slot(holder, field)), ...inner];
  }

  private slot({ part, within, path, among }: Holder, field: Field): Slot {
    const value = part?.own(field.key);
    return {
      field,
      path: `${field.number}/${path}`,
      among,
      text: value?.text ?? "",
      width: field.width[this.version],
      offset: value?.offset ?? within.offset,
      part,
      write: (text) => (value ? this.replace(value, text) : this.insert(within, field, text)),
    };
  }

  /** In a group, an empty field keeps its repetition apart from the next. Outside one, it stands only once. */
  private replace({ field, offset }: Value, value: string): string {
    const { text } = this;
    const [token, from] = [FIELD_SEPARATOR + field.id, tokenEnd(text, offset)];
    if (field.group) return spliced(text, offset + field.id.length, from, value);
    const length = text.slice(from).search(/[\x03\x1d\x1e]|\x1cAM/);
    const others = text.slice(from, from + length).split(/(?=\x1c)/);
    const rest = others.filter((other) => !other.startsWith(token)).join("");
    return spliced(text, offset - 1, from + length, (value && token + value) + rest);
  }

  private insert(within: Part, field: Field, value: string): string {
    const { text, segment, scope, end } = this;
    if (value === "") return text;
    const token = FIELD_SEPARATOR + field.id + value;
    const opening = scope.offsetOf(segment);
    if (opening === undefined) {
      const isFirstClaim = segment.of === "claim" && scope.offset === text.length - 1;
      const separators = (isFirstClaim ? CLAIM_SEPARATOR : "") + SEGMENT_SEPARATOR + FIELD_SEPARATOR;
      return spliced(text, end, end, `${separators}AM${segment.id}${token}`);
    }
    const order = segment.fields.indexOf(field);
    const before = valuesIn(within, segment).findLast((each) => segment.fields.indexOf(each.field) < order);
    const opensRepetition = !before && within !== scope;
    const at = opensRepetition
      ? beforeSeparators(text, within.offset)
      : tokenEnd(text, before?.offset ?? opening);
    return spliced(text, at, at, token);
  }
}

/** Of a framed record. With `claim`, from 0, those of its other claims are left out. */
export function slotsIn(text: string, claim?: number): Slot[] {
  const kind = kindOfRow(text);
  if (kind !== "detail") return kind ? fixedSlots(text, kind) : [];
  const transmission = transmissionIn(text);
  const { shared, claims } = transmission;
  const version = shared.text("version") === "51" ? "51" : "D0";
  const bounds = claimBounds(text, transmission);
  const tagged = [shared, ...claims].flatMap((scope, index) => {
    if (index > 0 && claim !== undefined && index - 1 !== claim) return [];
    const among = index > 0 && claims.length > 1 ? [`claim ${index}`] : [];
    const holder = { part: scope, within: scope, path: String(index), among };
    return OF_REQUEST.filter(({ of }) => (of === "claim") === index > 0).flatMap((segment) =>
      new SegmentSlots(text, version, segment, scope, bounds[index]!).of(holder),
    );
  });
  return [...fixedSlots(text, kind), ...tagged];
}

/** Which claim a place is in, and which of the record's slots it is on. It holds however the row has since changed. */
export function addressOf(row: Row, { line, column, field }: Place): { claim?: number; path?: string } {
  const sent = row.sent?.text ?? row.text;
  if (!field) return {};
  const text = withFrame(sent);
  const offset = offsetIn(row, line, column) + (sent.startsWith(STX) ? 0 : 1);
  const claims = kindOfRow(text) === "detail" ? transmissionIn(text).claims : [];
  const claim = Math.max(
    0,
    claims.findLastIndex((each) => each.offset <= offset),
  );
  const named = slotsIn(text, claim).filter((slot) => slot.field.number === field);
  const slot =
    named.find((each) => each.offset === offset) ??
    named.findLast((each) => (each.part?.offset ?? each.offset) <= offset) ??
    named[0];
  return { claim, path: slot?.path };
}
