import type { Edit } from "../edits/edit";
import { listOf, withCommas } from "../values/words";
import { type ControlSegment, GE, GS, IEA, ISA, SE, ST, TA1 } from "../x12/envelope/control-segments";
import type { DataElement, ElementUse, Guide, LoopUse, SegmentUse, Usage } from "../x12/guides/define";
import {
  anchorOf,
  type GuideLayout,
  type LayoutField,
  type LayoutPart,
  type LayoutSection,
  span,
} from "./layout";
import { placeX12Edits } from "./x12-edits";
import { codesOf } from "./x12-meanings";

const FORMS: Record<DataElement["type"], string> = {
  AN: "Text",
  ID: "Code",
  DT: "Date",
  TM: "Time",
  N0: "Whole number",
  R: "Decimal",
};

const USAGE: Record<Usage, string> = { required: "Required", situational: "Situational" };

function usageOf({ usage, repeat = 1 }: { usage: Usage; repeat?: number }): string {
  if (repeat === 1) return USAGE[usage];
  return `${USAGE[usage]}, ${repeat === Infinity ? "any number" : `up to ${withCommas(repeat)}`}`;
}

function referenceOf(id: string, position: number | string): string {
  return id + String(position).padStart(2, "0");
}

/** The codes of the first element that has any, by which analysts tell one REF from another. */
function qualifiersOf({ elements }: SegmentUse): readonly string[] {
  const simple = Object.values(elements).flatMap((use) =>
    "components" in use ? Object.values(use.components) : use,
  );
  return simple.find(({ codes }) => codes)?.codes ?? [];
}

/** A syntax note in words, as far as it binds elements that this guide uses and does not require anyway. */
function syntaxInWords({ id, elements }: SegmentUse, note: string): string | undefined {
  const positions = note.slice(1).match(/\d\d/g)!.map(Number);
  const used = positions.filter((position) => elements[position]);
  const required = used.filter((position) => elements[position]!.usage === "required");
  if (used.length < 2 || required.length === used.length) return undefined;
  const all = used.map((position) => referenceOf(id, position));
  const [first, ...rest] = all;
  if (note[0] === "P") return `${listOf(all, "and")} go together.`;
  if (note[0] === "E") return `Send only one of ${listOf(all, "and")}.`;
  if (note[0] === "R") return required.length > 0 ? undefined : `Send ${listOf(all, "or")}.`;
  if (used[0] !== positions[0] || required.some((position) => position !== used[0])) return undefined;
  return `${first} needs ${listOf(rest, note[0] === "C" ? "and" : "or")}.`;
}

function segmentPart(
  guide: Guide,
  segment: SegmentUse,
  place: string,
  qualifiers: readonly string[],
): LayoutPart {
  const [qualifier] = qualifiers;
  const { id, name, elements } = segment;
  const layout = guide.layouts[id]!;
  const prefix = qualifier ? anchorOf(place, id, qualifier) : place;
  const fieldOf = (reference: string, use: ElementUse, data?: DataElement): LayoutField => ({
    anchor: anchorOf(prefix, reference),
    reference,
    name: use.name,
    usage: usageOf(use),
    form: data ? FORMS[data.type] : "Composite",
    length: data && span(data.min, use.max ?? data.max),
    ...codesOf(reference, use.codes),
    edits: [],
  });
  const fields = Object.entries(elements).flatMap(([position, use]) => {
    const reference = referenceOf(id, position);
    const data = [layout.elements[Number(position) - 1]!].flat();
    if (!("components" in use)) return fieldOf(reference, use, data[0]);
    const components = Object.entries(use.components).map(([at, component]): LayoutField => ({
      ...fieldOf(`${reference}-${at}`, component, data[Number(at) - 1]),
      within: true,
    }));
    return [fieldOf(reference, use), ...components];
  });
  return {
    anchor: anchorOf(place, id, qualifier ?? ""),
    // An HI's qualifiers differ only by the edition of the code set. Another segment's first is one of many.
    reference: qualifier && (qualifiers.length === 1 || id === "HI") ? `${id}*${qualifier}` : id,
    name,
    usage: usageOf(segment),
    note: layout.syntax.flatMap((note) => syntaxInWords(segment, note) ?? []).join(" ") || undefined,
    edits: [],
    fields,
  };
}

function partsOf(guide: Guide, uses: readonly (SegmentUse | LoopUse)[], place: string): LayoutPart[] {
  const segments = uses.filter((use) => use.kind === "segment");
  return segments.map((segment) => {
    const isOneOfSeveral = segments.some((other) => other !== segment && other.id === segment.id);
    const qualified = isOneOfSeveral || segment.id === "REF" || segment.id === "DTP";
    return segmentPart(guide, segment, place, qualified ? qualifiersOf(segment) : []);
  });
}

function controlPart({ use, elements }: ControlSegment, guide?: Guide): LayoutPart {
  const fixed: Partial<Record<string, string>> = {
    GS01: guide?.functionalId,
    GS08: guide?.version,
    ST01: guide?.setId,
    ST03: guide?.version,
  };
  const fields = elements.flatMap(([name, { expected }, , width], index): LayoutField[] => {
    const reference = referenceOf(use.id, index + 1);
    const usage = guide && reference === "ST03" ? guide.versionInSet : "required";
    if (usage === "not-used") return [];
    const { codes } = codesOf(reference, fixed[reference] ? [fixed[reference]] : undefined);
    const note = expected ? `Expected: ${expected}.` : undefined;
    return [
      {
        anchor: reference,
        reference,
        name,
        usage: USAGE[usage],
        length: width?.toString(),
        codes,
        note,
        edits: [],
      },
    ];
  });
  return { anchor: use.id, reference: use.id, name: use.name, usage: USAGE.required, edits: [], fields };
}

function outsideLoops(anchor: string, name: string, parts: LayoutPart[]): LayoutSection {
  return { anchor, noun: "Section", reference: "", name, depth: 0, edits: [], parts };
}

/** A loop that stands in two places, as a claim does under a subscriber and a patient, is laid out at the first. */
function loopSections(guide: Guide): LayoutSection[] {
  const firsts = new Map<string, LoopUse>();
  const walk = (uses: Guide["body"], depth: number, parent: string): LayoutSection[] =>
    uses.flatMap((loop) => {
      if (loop.kind !== "loop") return [];
      const first = firsts.get(loop.id);
      const anchor = first ? anchorOf(parent, loop.id) : anchorOf(loop.id);
      const heading = { anchor, reference: loop.id, name: loop.name, usage: usageOf(loop), depth };
      const section: LayoutSection = { ...heading, noun: "Loop", edits: [], parts: [] };
      if (first && JSON.stringify(first.children) === JSON.stringify(loop.children))
        return { ...section, note: `As loop ${loop.id} above, with all that is in it.` };
      firsts.set(loop.id, first ?? loop);
      return [
        { ...section, parts: partsOf(guide, loop.children, anchor) },
        ...walk(loop.children, depth + 1, anchor),
      ];
    });
  return walk(guide.body, 0, "");
}

/** A TA1 stands in an interchange with no group. */
export function ta1Layout(): GuideLayout {
  const parts = [ISA, TA1, IEA].map((kind) => controlPart(kind));
  return { format: "X12", version: "", sections: [outsideLoops("envelope", "Interchange", parts)] };
}

export function x12Layout(guide: Guide, edits: readonly Edit[]): GuideLayout {
  const { body, version, title } = guide;
  const firstLoop = body.findIndex(({ kind }) => kind === "loop");
  const headerEnd = firstLoop < 0 ? body.length : firstLoop;
  const control = (...kinds: ControlSegment[]): LayoutPart[] => kinds.map((kind) => controlPart(kind, guide));
  const sections = [
    outsideLoops("envelope", "Envelope", control(ISA, GS)),
    outsideLoops("header", "Header", [...control(ST), ...partsOf(guide, body.slice(0, headerEnd), "header")]),
    ...loopSections(guide),
    outsideLoops("trailer", "Trailer", [
      ...partsOf(guide, body.slice(headerEnd), "trailer"),
      ...control(SE, GE, IEA),
    ]),
  ];
  placeX12Edits(sections, edits);
  return { format: "X12", version, title, note: "An element that is not listed is not used.", sections };
}
