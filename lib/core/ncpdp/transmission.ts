import type { Edit, Fault } from "../edits/edit";
import { countOf, inSentence } from "../values/words";
import {
  type Field,
  FIELDS,
  type GroupKey,
  GROUPS,
  idAt,
  LAYOUTS,
  OF_REQUEST,
  type Segment,
  SEGMENTS,
  titleOf,
} from "./dictionary";
import { SYNTAX } from "./edits/declared";
import { controlProblem, problemOf, shown } from "./edits/forms";
import type { Version } from "./field";
import { readFixed } from "./fixed";
import { SYNTAX_ERROR } from "./layouts";
import { digitsIn } from "./numbers";
import type { Part } from "./part";
import { MOST_REPETITIONS, Scope, type Transmission } from "./scope";
import type { PhysicalRecord } from "./splitter";

const FIELD = 0x1c;
const CLAIM = 0x1d;
const SEGMENT = 0x1e;
const SPACE = 0x20;
const DELETE = 0x7f;
const NO_BREAK_SPACE = 0xa0;

const SEGMENT_ID = idAt("AM", 0);
const BY_ID = new Map(OF_REQUEST.map((segment) => [segment.id, segment]));

/** The standard has fewer fields than this that the portal does not read. */
const MOST_UNREAD = 200;

/** Reads a detail record that has its STX and ETX. `unread` has the fields that its file has been warned of. */
export function readTransmission(record: PhysicalRecord, batch: Part, unread: Set<string>): Transmission {
  return new TransmissionReader(record, record.text.length - 1, batch, unread).read();
}

class TransmissionReader {
  private readonly text: string;
  private readonly shared: Scope;
  private readonly claims: Scope[] = [];
  private version: Version = "D0";
  private scope: Scope;
  /** Undefined while fields are being passed over. */
  private segment: Segment | undefined;
  /** A separator has announced a claim, or a segment, which has not begun. */
  private claimDue = false;
  private segmentDue = false;
  /** Whether the text that `scan` last passed has a control character. */
  private hasControl = false;
  private mayHaveEmptyRepetition = false;

  constructor(
    private readonly record: PhysicalRecord,
    private readonly end: number,
    batch: Part,
    private readonly unread: Set<string>,
  ) {
    this.text = record.text;
    this.scope = this.shared = new Scope(record, 0, batch, batch.doubt);
  }

  read(): Transmission {
    const { text, end, shared, claims } = this;
    let at = this.scan(1);
    this.readHeader(at);
    while (at < end) {
      const separator = text.charCodeAt(at);
      const next = this.scan(at + 1);
      if (separator === CLAIM) this.claimDue = true;
      else if (separator === SEGMENT) this.segmentDue = true;
      if (next > at + 1) this.readToken(separator, at + 1, next);
      at = next;
    }
    if (claims.length === 0) this.missClaim();
    if (this.mayHaveEmptyRepetition) for (const claim of claims) claim.dropEmptyRepetitions();
    return { shared, claims };
  }

  private missClaim(): void {
    const { shared } = this;
    const claim = new Scope(this.record, this.end, shared, shared.doubt);
    this.claims.push(claim);
    if (shared.broken) return;
    const fault = {
      at: claim.atSegment("claim"),
      message: "The transmission has no claim.",
      ack: SEGMENTS.claim.reject,
    };
    claim.raised.push({ edit: SYNTAX.segmentMissing, fault });
    claim.broken = true;
  }

  /** Where the next separator is. */
  private scan(from: number): number {
    const { text, end } = this;
    this.hasControl = false;
    for (let at = from; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= SPACE && (code < DELETE || code >= NO_BREAK_SPACE)) continue;
      if (code >= FIELD && code <= SEGMENT) return at;
      this.hasControl = true;
    }
    return end;
  }

  private readHeader(length: number): void {
    const { shared } = this;
    const { request } = LAYOUTS;
    readFixed(shared, request, length, (fault) => shared.raised.push({ edit: SYNTAX.fieldInvalid, fault }));
    if (shared.text("version") === "51") this.version = "51";
    if (length === request.end) return;
    const { start } = request.slots[1]!;
    this.breakAt(start, SYNTAX.header, {
      message: `The transmission has ${Math.max(0, length - start)} characters before its first separator, but its header has ${request.end - start}.`,
      ack: "PS",
    });
  }

  private readToken(separator: number, start: number, end: number): void {
    if (end - start >= 2 && idAt(this.text, start) === SEGMENT_ID)
      return this.openSegment(separator, start, end);
    if (this.claimDue || this.segmentDue) {
      this.enter(undefined, start);
      const sent = shown(this.text.slice(start, end));
      return this.breakAt(start, SYNTAX.separator, {
        message: `A segment begins with "${sent}", not with AM and its number.`,
      });
    }
    const { segment } = this;
    if (!segment || segment.fields.length === 0) return;
    const field = end - start >= 2 ? segment.byId.get(idAt(this.text, start)) : undefined;
    if (field) this.addField(field, start, end);
    else this.passOver(segment, this.text.slice(start, Math.min(start + 2, end)), start);
  }

  private passOver(segment: Segment, sent: string, start: number): void {
    const { unread } = this;
    if (unread.size >= MOST_UNREAD || unread.has(segment.id + sent)) return;
    unread.add(segment.id + sent);
    const id = shown(sent);
    const at = { ...this.scope.place(start, `AM${segment.id}`, `${segment.name} segment`), value: id };
    const message = `The portal reads no field "${id}" in the ${inSentence(segment.name)} segment, and has passed over it here and wherever else it comes.`;
    this.scope.raised.push({ edit: SYNTAX.fieldUnread, fault: { at, message, ack: SYNTAX_ERROR } });
  }

  private openSegment(separator: number, start: number, end: number): void {
    const id = this.text.slice(start + 2, end);
    const segment = BY_ID.get(id);
    const announced = this.claimDue;
    const separated = separator === FIELD && this.segmentDue;
    const begunClaim = this.enter(segment, start);
    const { scope, shared } = this;
    if (!segment) {
      return this.breakAt(start, SYNTAX.segment, { message: `A claim has no segment AM${shown(id)}.` });
    }

    const owner = segment.of === "claim" ? scope : shared;
    // Some plans give each of a claim's payers a segment of its own.
    const isAgain = owner.offsetOf(segment) !== undefined;
    const repeated = isAgain && segment !== SEGMENTS.otherPayers;
    if (!isAgain) owner.addSegment(segment, start);
    else if (!repeated) {
      scope.endPayer(start);
      this.mayHaveEmptyRepetition = true;
    }
    if (!repeated && owner === scope) this.segment = segment;
    if (separated && this.segment && (announced || !begunClaim)) return;

    const name = `The ${inSentence(segment.name)} segment (AM${id})`;
    if (!this.segment) {
      const message = `${name} ${repeated ? "is sent twice" : "is within a claim, but belongs before the first"}.`;
      this.breakAt(start, SYNTAX.segment, { message, ack: segment.reject }, owner);
    } else {
      const lacks = separated ? "begins a claim, but has no hex 1D" : "does not have hex 1E and 1C";
      const expected = begunClaim ? "hex 1D, 1E and 1C" : "hex 1E and 1C";
      this.breakAt(start, SYNTAX.separator, { message: `${name} ${lacks} before it.`, expected });
    }
  }

  /** Ends the open segment, and says whether this one begins a claim. */
  private enter(segment: Segment | undefined, start: number): boolean {
    const { scope, shared, claimDue } = this;
    const isAnother = segment === SEGMENTS.claim && scope.offsetOf(segment) !== undefined;
    const begins = claimDue || isAnother || (segment?.of === "claim" && scope === shared);
    if (begins) this.claims.push((this.scope = new Scope(this.record, start, shared, shared.doubt)));
    this.segment = undefined;
    this.claimDue = this.segmentDue = false;
    return begins;
  }

  private addField(field: Field, start: number, end: number): void {
    const { key } = field;
    const { scope } = this;
    let stop = end;
    while (stop > start + 2 && this.text.charCodeAt(stop - 1) === SPACE) stop--;
    const text = this.text.slice(start + 2, stop);
    const owner = field.group ? scope.repetitionFor(field.group, field, start) : scope;
    if (!owner) return this.overflow(field.group!, start);
    if (text === "") this.mayHaveEmptyRepetition = true;
    const earlier = owner.own(key);
    if (earlier?.faulty) return;
    if (earlier && field === FIELDS.payerCount)
      return void (scope.laterPayerCounts ??= []).push(digitsIn(text));

    const problem = earlier
      ? { message: `${titleOf(key)} is sent twice.` }
      : this.hasControl
        ? controlProblem(field)
        : text === ""
          ? undefined
          : problemOf(field, text, this.version);
    if (earlier) earlier.faulty = true;
    else owner.values.push({ key, field, text, offset: start, faulty: problem !== undefined });
    if (!problem) return;
    const at = { ...scope.place(start, field.number, field.name), value: text };
    const edit = earlier ? SYNTAX.fieldRepeated : SYNTAX.fieldInvalid;
    scope.raised.push({ edit, fault: { at, ...problem, ack: field.reject } });
    // A lost separator runs two fields together, and the second is then not missing.
    if (this.segment!.fields.some(({ id }) => text.includes(id, 1))) scope.broken = true;
  }

  private overflow(group: GroupKey, start: number): void {
    const { noun, miscounted = SYNTAX_ERROR } = GROUPS[group];
    const message = `The claim sends more than ${countOf(MOST_REPETITIONS, noun)}.`;
    this.breakAt(start, SYNTAX.count, { message, ack: miscounted });
    this.segment = undefined;
  }

  private breakAt(offset: number, edit: Edit, fault: Omit<Fault, "at">, owner: Scope = this.scope): void {
    if (owner.broken) return;
    owner.broken = true;
    owner.raised.push({ edit, fault: { at: owner.place(offset), ack: SYNTAX_ERROR, ...fault } });
  }
}
