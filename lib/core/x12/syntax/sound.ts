import {
  CELLS_A_VALUE,
  CODE_BITS,
  componentAt,
  componentsAt,
  dateAt,
  END,
  FACTS,
  IS_COMPOSITE,
  isCode,
  lengthAt,
  NOT_BLANK,
  START,
} from "../cells";
import { packCode } from "../codes";
import type { Segment } from "../segment";
import type { ElementRule, SegmentRule, SyntaxNote, ValueRule } from "./compile";
import { includes, isDateNumber, problemWith } from "./values";

const D8 = packCode("D8");

/**
 * Whether a segment surely has no syntax fault, told mostly from what the scanner noted. Nearly every segment is
 * settled here, so that the code which finds and words a fault is seldom run.
 */
export function isSound(segment: Segment, rule: SegmentRule): boolean {
  const { cells, first, length, sent } = segment;
  // The last element must be the last one that is sent.
  if (segment.hasOddCharacter || length > rule.length || sent >> length !== 1) return false;
  if (sent !== rule.soundMask && !allows(rule, sent)) return false;

  for (let rest = sent; rest !== 0; rest &= rest - 1) {
    const position = 31 - Math.clz32(rest & -rest);
    const at = first + position * CELLS_A_VALUE;
    const value = rule.values[position];
    if (
      value === undefined
        ? !isSoundComposite(segment, rule.elements[position]!, at)
        : !isSoundValue(segment, cells, value, at)
    )
      return false;
  }
  return true;
}

/** Whether just these elements may be sent. */
function allows(rule: SegmentRule, sent: number): boolean {
  if ((rule.requiredMask & ~sent) !== 0 || (sent & ~rule.usedMask) !== 0) return false;
  for (let i = 0; i < rule.notes.length; i++) if (breaks(rule.notes[i]!, sent)) return false;
  rule.soundMask = sent;
  return true;
}

/** `present` has a bit for each element that is sent. */
export function breaks({ kind, positions, mask }: SyntaxNote, present: number): boolean {
  const sent = present & mask;
  if (sent === 0) return kind === "R";
  const lead = 1 << positions[0]!;
  if (kind === "P") return sent !== mask;
  if (kind === "E") return (sent & (sent - 1)) !== 0;
  if (kind === "C") return (sent & lead) !== 0 && sent !== mask;
  return kind === "L" && sent === lead;
}

function isSoundComposite(segment: Segment, element: ElementRule, at: number): boolean {
  const { cells } = segment;
  const rules = element.components!;
  const sent = componentsAt(cells, at);
  if (sent < element.lastRequired || sent >= rules.length) return false;
  let value = componentAt(cells, at, 1);
  for (let component = 1; component <= sent; component++, value += CELLS_A_VALUE) {
    const rule = rules[component];
    const isBlank = (cells[value + FACTS]! & NOT_BLANK) === 0;
    if (isBlank ? rule?.required : !rule || !isSoundValue(segment, cells, rule, value)) return false;
  }
  return true;
}

function isSoundValue(segment: Segment, cells: Int32Array, rule: ValueRule, value: number): boolean {
  const length = lengthAt(cells, value);
  const isUsual =
    (cells[value + FACTS]! & rule.tellingFacts) === rule.soundFacts &&
    length >= rule.min &&
    length <= rule.max;
  return isUsual || isSoundOfForm(segment, cells, rule, value);
}

function isSoundOfForm(segment: Segment, cells: Int32Array, rule: ValueRule, value: number): boolean {
  const facts = cells[value + FACTS]!;
  const { form } = rule;
  if (facts & IS_COMPOSITE) return false;
  if (form === "code" && isCode(facts)) {
    if (!includes(rule.packed, facts & CODE_BITS)) return false;
    rule.soundFacts = facts;
    return true;
  }
  if (form === "period" && isD8(cells[value - CELLS_A_VALUE + FACTS]!))
    return isDateNumber(dateAt(cells, value));
  return problemWith(rule, segment, cells[value + START]!, cells[value + END]!) === undefined;
}

function isD8(facts: number): boolean {
  return isCode(facts) && (facts & CODE_BITS) === D8;
}
