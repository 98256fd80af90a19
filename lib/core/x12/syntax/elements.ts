import { countOf, listOf } from "../../values/words";
import type { Segment } from "../segment";
import type { ElementRule, SegmentRule, SyntaxNote, ValueRule } from "./compile";
import { type ReportFault, SYNTAX } from "./edits";
import { breaks, isSound } from "./sound";
import { type Problem, problemWith } from "./values";

const MISSING: Problem = { edit: SYNTAX.elementMissing, says: "is required, but is empty" };
const NOT_USED: Problem = {
  edit: SYNTAX.notUsed,
  says: "has a value, but the guide does not use it here",
  expected: "nothing",
};

/** Checks a segment's elements against the guide's use of them, and marks those at fault. */
export function checkElements(segment: Segment, rule: SegmentRule, report: ReportFault): void {
  if (!isSound(segment, rule)) findFaults(segment, rule, report);
}

function findFaults(segment: Segment, rule: SegmentRule, report: ReportFault): void {
  const last = Math.min(segment.length, rule.length);
  let present = 0;
  for (let position = 1; position <= last; position++) {
    if (!segment.has(position)) continue;
    present |= 1 << position;

    const element = rule.elements[position];
    if (!element) flagElement(segment, position, 0, NOT_USED, report);
    else if (element.repeat > 1 && segment.hasOddCharacter) checkRepeats(segment, position, element, report);
    else if (element.value) checkSimple(segment, element.value, report);
    else checkComposite(segment, position, element, report);
  }

  const absent = rule.requiredMask & ~present;
  for (let position = 1; absent >>> position !== 0; position++) {
    if (absent & (1 << position)) flagElement(segment, position, 0, MISSING, report);
  }
  for (const note of rule.notes) if (breaks(note, present)) flagNote(segment, note, present, report);
  if (segment.length > rule.length || (segment.length > 0 && !segment.has(segment.length))) {
    checkTail(segment, rule, report);
  }
}

/** "Line charge (SV102)", or the reference alone where the guide has no name for it. */
export function fieldOf(segment: Segment, position: number, component: number = 0): string {
  const name = segment.nameOf(position, component);
  const reference = segment.reference(position, component);
  return name ? `${name} (${reference})` : reference;
}

export function flagElement(
  segment: Segment,
  position: number,
  component: number,
  { edit, says, expected, ack }: Problem,
  report: ReportFault,
): void {
  segment.markFaulty(position);
  const message = `${fieldOf(segment, position, component)} ${says}.`;
  report(edit, { at: segment.at(position, component), message, expected, ack });
}

function checkSimple(segment: Segment, rule: ValueRule, report: ReportFault): void {
  const split = segment.components(rule.position) > 1;
  const problem = split
    ? {
        edit: SYNTAX.separatorInValue,
        says: `holds "${segment.delimiters.component}", the file's component separator`,
      }
    : problemWith(rule, segment, segment.start(rule.position), segment.end(rule.position));
  if (problem) flagElement(segment, rule.position, 0, problem, report);
}

function checkComposite(segment: Segment, position: number, element: ElementRule, report: ReportFault): void {
  const components = element.components!;
  const sent = segment.components(position);
  for (let component = 1; component < components.length; component++) {
    const rule = components[component];
    if (component > sent && !rule?.required) continue;
    const start = segment.start(position, component);
    const end = segment.end(position, component);
    let problem: Problem | undefined;
    if (!segment.has(position, component)) problem = rule?.required ? MISSING : undefined;
    else problem = rule ? problemWith(rule, segment, start, end) : NOT_USED;
    // Once one component is at fault, the rest have most likely shifted with it.
    if (problem) return flagElement(segment, position, component, problem, report);
  }
  if (sent >= components.length && segment.start(position, components.length) < segment.end(position)) {
    const expected = `at most ${countOf(components.length - 1, "component")}`;
    flagElement(
      segment,
      position,
      0,
      { edit: SYNTAX.tooManyComponents, says: `may have ${expected}`, expected },
      report,
    );
  }
}

/** Few elements repeat, so this finds each value's place by searching. */
function checkRepeats(segment: Segment, position: number, element: ElementRule, report: ReportFault): void {
  const { repetition, component: separator } = segment.delimiters;
  const repeats = repetition ? segment.raw(position).split(repetition) : [segment.raw(position)];
  if (repeats.length > element.repeat) {
    const says = `has ${repeats.length} values, but may have only ${element.repeat}`;
    return flagElement(segment, position, 0, { edit: SYNTAX.tooManyComponents, says, ack: "12" }, report);
  }
  const rules = element.components?.slice(1) ?? [element.value];
  let start = segment.start(position);
  for (const repeat of repeats) {
    const values = repeat.split(separator);
    const lacking = rules.some((rule, index) => rule?.required && !values[index]);
    if (lacking)
      return flagElement(segment, position, 0, { ...MISSING, says: "lacks a required value" }, report);
    for (const [index, value] of values.entries()) {
      const rule = rules[index];
      const problem = value && (rule ? problemWith(rule, segment, start, start + value.length) : NOT_USED);
      if (problem) return flagElement(segment, position, 0, problem, report);
      start += value.length + 1;
    }
  }
}

function flagNote(
  segment: Segment,
  { kind, positions }: SyntaxNote,
  present: number,
  report: ReportFault,
): void {
  if (positions.some((position) => segment.isFaulty(position))) return;
  const [sent, alsoSent] = positions.filter((position) => present & (1 << position));
  if (kind === "E") {
    const says = `may not be sent together with ${segment.reference(sent!)}`;
    return flagElement(segment, alsoSent!, 0, { edit: SYNTAX.elementsExclusive, says }, report);
  }
  const absent = positions.filter((position) => !(present & (1 << position)));
  const wanted = absent.find((position) => segment.nameOf(position)) ?? absent[0]!;
  const says = sent
    ? `is required when ${segment.reference(sent)} is sent`
    : `is empty, but one of ${listOf(
        positions.map((position) => segment.reference(position)),
        "or",
      )} is required`;
  flagElement(segment, wanted, 0, { edit: SYNTAX.elementNeeded, says }, report);
}

function checkTail(segment: Segment, rule: SegmentRule, report: ReportFault): void {
  for (let position = rule.length + 1; position <= segment.length; position++) {
    if (!segment.has(position)) continue;
    const message = `${segment.id} has ${countOf(segment.length, "element")}, but X12 defines only ${rule.length}.`;
    return report(SYNTAX.tooManyElements, { at: segment.at(position), message });
  }
  // A required element at the end that was left empty has been reported already.
  if (segment.isFaulty(segment.length)) return;
  report(SYNTAX.trailingSeparator, {
    at: segment.at(),
    message: `${segment.id} ends with an empty element.`,
  });
}
