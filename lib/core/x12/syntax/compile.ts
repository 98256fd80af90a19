import { HAS_DIGIT, HAS_POINT, IS_COMPOSITE, NOT_A_NUMBER } from "../cells";
import { packCode } from "../codes";
import type {
  CompositeUse,
  DataElement,
  DataType,
  ElementUse,
  Guide,
  LoopUse,
  SegmentLayout,
  SegmentUse,
} from "../guides/define";
import { loopKeyOf } from "../loop";
import { byKey, keyOf } from "../segment-ids";

/** A guide in the form that the walker reads quickly: arrays, bit masks and packed codes. */

export interface ValueRule extends DataElement {
  position: number;
  /** 0 for a simple element. */
  component: number;
  name: string;
  required: boolean;
  /** An amount on a claim is bounded. A total of many claims, in a response or a payment, is not. */
  isClaimAmount: boolean;
  /** Of text, only the length is checked. A period is a date or time whose format is given by the value before it. */
  form: "code" | "number" | "period" | "moment" | "text";
  codes: readonly string[] | undefined;
  /** `codes`, in the same order, as `packCode` gives them. */
  packed: readonly number[];
  /**
   * A value of a fitting length is sound if these bits of its facts are `soundFacts`. For a code, those are of the
   * latest that was found in the list, since most segments of a kind send the same one.
   */
  tellingFacts: number;
  soundFacts: number;
}

export interface ElementRule {
  name: string;
  repeat: number;
  /** One of these two is set. Components are by position, with a gap for each that is not used. */
  value: ValueRule | undefined;
  components: readonly (ValueRule | undefined)[] | undefined;
  /** The position of its last required component. */
  lastRequired: number;
}

/** X12's syntax note: paired, required, exclusive, conditional or list-conditional. */
export interface SyntaxNote {
  kind: string;
  positions: readonly number[];
  mask: number;
}

export interface SegmentRule {
  use: SegmentUse;
  key: number;
  /** By position, with a gap for each that is not used. */
  elements: readonly (ElementRule | undefined)[];
  /** The same for its simple elements alone. */
  values: readonly (ValueRule | undefined)[];
  /** The number of elements that X12 defines. */
  length: number;
  /** A bit for each element, by position. */
  requiredMask: number;
  usedMask: number;
  notes: readonly SyntaxNote[];
  /** Its required values that have a list of codes, any of which may tell it from another use. */
  coded: readonly ValueRule[];
  /** The latest set of elements that kept to these and the notes. Most segments of a kind send the same ones. */
  soundMask: number;
}

/** A place in a loop for a segment or for an inner loop. */
export interface Slot {
  index: number;
  /** Slots of one rank may come in any order. */
  rank: number;
  use: SegmentUse | LoopUse;
  required: boolean;
  repeat: number;
  /** Whether it is, or follows, a streamed loop, and so comes after its own loop has been handed on. */
  afterSeal: boolean;
  /** The segment itself, or the one that opens the loop. */
  segment: SegmentRule;
  loop: LoopRule | undefined;
  /** The codes by which a segment is known to belong here. */
  qualifiers: readonly ValueRule[];
  /** The `leadBit` of each first value that it takes, so that most slots are ruled out by one test. */
  leadBits: number;
  /** The latest lead that fitted, where the lead alone decides. */
  soundLead: number;
  /** The next slot of its loop with the same segment ID. */
  nextAlike: Slot | undefined;
}

/** One of 31 bits for a segment's `lead`, and all of them for a lead that could not be packed. */
export function leadBit(lead: number): number {
  return lead > 0 ? 1 << (lead % 31) : -1;
}

export interface LoopRule {
  id: string;
  key: number;
  use: Pick<LoopUse, "name"> & { children: readonly (SegmentUse | LoopUse)[] };
  /** A level or a record: handed on when it has been read, and not kept in its parent. */
  streamed: boolean;
  slots: readonly Slot[];
  required: readonly Slot[];
  /** By segment key, without the slot that opens the loop. */
  slotsByKey: readonly (readonly Slot[])[];
  /** The first of each of those lists. */
  firstByKey: readonly (Slot | undefined)[];
}

/** Stands for `Infinity`, which would make every count a floating-point comparison. No file has as many segments. */
const UNLIMITED = 2 ** 30 - 2;
const NO_LEAD = -2;

const MONETARY_AMOUNT = "782";
const DATE_TIME_PERIOD = "1251";

export const HEADER = "header";

const compiled = new WeakMap<Guide, LoopRule>();

/** A guide is compiled when a file first needs it. */
export function rulesOf(guide: Guide): LoopRule {
  if (!compiled.has(guide)) compiled.set(guide, compileGuide(guide));
  return compiled.get(guide)!;
}

function compileGuide(guide: Guide): LoopRule {
  const compileLoop = (id: string, use: LoopRule["use"]): LoopRule => {
    const slots: Slot[] = [];
    for (const [index, child] of use.children.entries()) {
      const loop = child.kind === "loop" ? compileLoop(child.id, child) : undefined;
      const segment = loop?.slots[0]!.segment ?? compileSegment(child as SegmentUse, guide);
      const previous = slots.at(-1);
      const alike = previous?.segment.key === segment.key && previous.use.kind === child.kind;
      const rank = alike ? previous.rank : index;
      const { repeat, usage } = child;
      slots.push({
        index,
        rank,
        use: child,
        required: usage === "required",
        repeat: Math.min(repeat, UNLIMITED),
        afterSeal: (loop?.streamed ?? false) || (previous?.afterSeal ?? false),
        segment,
        loop,
        qualifiers: [],
        leadBits: -1,
        soundLead: NO_LEAD,
        nextAlike: undefined,
      });
    }

    const slotsByKey = byKey<Slot>();
    for (const slot of slots) {
      slot.qualifiers = qualifiersOf(slot, slots);
      const leading = slot.qualifiers.find(({ position, component }) => position === 1 && component <= 1);
      if (leading) slot.leadBits = leading.packed.reduce((bits, code) => bits | leadBit(code), 0);
      if (slot.index === 0 && id !== HEADER) continue;
      const alike = slotsByKey[slot.segment.key]!;
      if (alike.length > 0) alike.at(-1)!.nextAlike = slot;
      slotsByKey[slot.segment.key] = [...alike, slot];
    }
    const holdsStream = slots.some((slot) => slot.loop?.streamed);
    const streamed =
      id === HEADER || holdsStream || guide.recordLoops.includes(id) || use.children[0]?.id === "HL";
    return {
      id,
      key: loopKeyOf(id),
      use,
      streamed,
      slots,
      required: slots.filter((slot) => slot.required),
      slotsByKey,
      firstByKey: slotsByKey.map((alike) => alike[0]),
    };
  };
  return compileLoop(HEADER, { name: "Transaction set", children: guide.body });
}

function compileSegment(use: SegmentUse, guide: Guide): SegmentRule {
  const layout = guide.layouts[use.id]!;
  const elements: (ElementRule | undefined)[] = [undefined];
  let requiredMask = 0;
  let usedMask = 0;
  const coded: ValueRule[] = [];
  for (const [index, definition] of layout.elements.entries()) {
    const element = use.elements[index + 1];
    const rule = element && compileElement(element, definition, index + 1, guide);
    elements.push(rule);
    for (const value of rule?.components ?? [rule?.value])
      if (value?.codes && value.required) coded.push(value);
    if (element) usedMask |= 1 << (index + 1);
    if (element?.usage === "required") requiredMask |= 1 << (index + 1);
  }
  const notes = layout.syntax.map((note) => {
    const positions = note.match(/\d\d/g)!.map(Number);
    return {
      kind: note[0]!,
      positions,
      mask: positions.reduce((mask, position) => mask | (1 << position), 0),
    };
  });
  return {
    use,
    key: keyOf(use.id),
    elements,
    values: elements.map((element) => element?.value),
    length: layout.elements.length,
    requiredMask,
    usedMask,
    notes,
    coded,
    soundMask: -1,
  };
}

function compileElement(
  use: ElementUse | CompositeUse,
  definition: SegmentLayout["elements"][number],
  position: number,
  guide: Guide,
): ElementRule {
  const { name, repeat = 1 } = use;
  if (!("components" in use)) {
    return {
      name,
      repeat,
      value: compileValue(use, definition as DataElement, position, 0, guide),
      components: undefined,
      lastRequired: 0,
    };
  }
  const components = (definition as readonly DataElement[]).map((each, index) => {
    const component = use.components[index + 1];
    return component && compileValue(component, each, position, index + 1, guide);
  });
  const lastRequired = components.findLastIndex((component) => component?.required) + 1;
  return { name, repeat, value: undefined, components: [undefined, ...components], lastRequired };
}

function compileValue(
  use: ElementUse,
  element: DataElement,
  position: number,
  component: number,
  guide: Guide,
): ValueRule {
  const { name, codes, usage, max = element.max } = use;
  const { number, min } = element;
  const type: DataType = element.type;
  const isClaimAmount = number === MONETARY_AMOUNT && guide.setId === "837";
  const form = codes ? "code" : formOf(element);
  const packed = Array.from(codes ?? [], packCode);
  return {
    number,
    type,
    min,
    max,
    position,
    component,
    name,
    required: usage === "required",
    isClaimAmount,
    form,
    codes,
    packed,
    tellingFacts: form === "text" ? IS_COMPOSITE : form === "number" ? numberFacts(element) : -1,
    soundFacts: form === "text" ? 0 : form === "number" ? HAS_DIGIT : -1,
  };
}

/** A plain number is too short to pass the limit on amounts. A point is let by only where one digit is enough. */
function numberFacts({ type, min }: DataElement): number {
  return NOT_A_NUMBER | HAS_DIGIT | (type === "R" && min === 1 ? 0 : HAS_POINT);
}

function formOf({ type, number }: DataElement): ValueRule["form"] {
  if (type === "R" || type === "N0") return "number";
  if (type === "DT" || type === "TM") return "moment";
  return number === DATE_TIME_PERIOD ? "period" : "text";
}

/** The usual qualifier, and whatever else it takes to tell the slot from each neighbour with its ID. */
function qualifiersOf(slot: Slot, neighbours: readonly Slot[]): ValueRule[] {
  const own = slot.segment.coded;
  const usual = slot.segment.use.id === "HL" ? 3 : 1;
  const qualifiers = new Set(own.filter(({ position, component }) => position === usual && component <= 1));
  for (const other of neighbours) {
    if (other === slot || other.rank !== slot.rank) continue;
    const theirs = other.segment.coded;
    const telling = own.find(({ position, component, codes }) => {
      const same = theirs.find((value) => value.position === position && value.component === component);
      return same && !same.codes!.some((code) => codes!.includes(code));
    });
    if (telling) qualifiers.add(telling);
  }
  return [...qualifiers];
}
