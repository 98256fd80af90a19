import type { Place } from "../../edits/finding";
import type { SourceRow } from "../../source";
import { type ControlSegment, GE, GS, IEA, ISA, SE, ST, TA1 } from "../envelope/control-segments";
import type { CompositeUse, ElementUse, Guide, LoopUse, SegmentUse } from "../guides/define";
import { idOf, type Position, valuesOf } from "./segments";

export const CONTROL_SEGMENTS: ReadonlyMap<string, ControlSegment> = new Map(
  [ISA, TA1, GS, ST, SE, GE, IEA].map((kind) => [kind.use.id, kind]),
);

/** A segment as one loop of a guide uses it. The header's have no loop. */
export interface LoopSegment {
  use: SegmentUse;
  loop: LoopUse | undefined;
  guide: Guide;
}

const SEGMENTS = new WeakMap<Guide, Map<string, LoopSegment[]>>();

/** Every use that a guide has for a segment. */
export function usesIn(guide: Guide, id: string): readonly LoopSegment[] {
  if (!SEGMENTS.has(guide)) {
    const byId = new Map<string, LoopSegment[]>();
    const collect = (children: Guide["body"], loop?: LoopUse): void => {
      for (const use of children) {
        if (use.kind === "loop") collect(use.children, use);
        else byId.set(use.id, [...(byId.get(use.id) ?? []), { use, loop, guide }]);
      }
    };
    collect(guide.body);
    SEGMENTS.set(guide, byId);
  }
  return SEGMENTS.get(guide)!.get(id) ?? [];
}

/** A file may hold groups of several guides, so `guides` are all that its program takes, its own first. */
export function usesInLoop(guides: readonly Guide[], id: string, loopId: string | undefined): LoopSegment[] {
  for (const guide of guides) {
    const uses = usesIn(guide, id).filter(({ loop }) => loop?.id === loopId);
    if (uses.length > 0) return uses;
  }
  return [];
}

/** The uses that a row may be of: one, as a rule, where the place names its loop. */
export function usesOf(guides: readonly Guide[], row: SourceRow, place: Place): readonly LoopSegment[] {
  const id = idOf(row);
  const inLoop = place.loop ? usesInLoop(guides, id, place.loop) : [];
  const guide = guides.find((each) => usesIn(each, id).length > 0);
  const uses = inLoop.length > 0 || !guide ? inLoop : usesIn(guide, id);
  if (uses.length < 2) return uses;

  const values = valuesOf(row).map((element) => element.split(row.separators!.component));
  const misfits = uses.map(({ use }) => {
    const wrong = partsOf(use).filter(({ position, component, element: { codes } }) => {
      const value = values[position]?.[Math.max(component - 1, 0)];
      return codes && value && !codes.includes(value);
    });
    // The qualifier comes first, and outweighs the rest.
    return wrong.reduce((weight, { position }) => weight + 2 ** -position, 0);
  });
  const least = Math.min(...misfits);
  const likeliest = uses.filter((_, at) => misfits[at] === least);
  const named = likeliest.filter(({ use }) =>
    [use, ...partsOf(use).map(({ element }) => element)].some(({ name }) => name === place.fieldName),
  );
  return named.length > 0 ? named : likeliest;
}

/** A simple element or a component. */
export interface Part extends Position {
  element: ElementUse;
  /** It must be sent whenever its segment is. */
  required: boolean;
}

const PARTS = new WeakMap<SegmentUse, Part[]>();

export function partsOf(use: SegmentUse): readonly Part[] {
  if (!PARTS.has(use)) {
    const parts = Object.entries(use.elements).flatMap(([at, each]) => partsAt(Number(at), each));
    PARTS.set(use, parts);
  }
  return PARTS.get(use)!;
}

function partsAt(position: number, use: ElementUse | CompositeUse): Part[] {
  const required = use.usage === "required";
  if (!("components" in use)) return [{ position, component: 0, element: use, required }];
  return Object.entries(use.components).map(([component, element]) => ({
    position,
    component: Number(component),
    element,
    required: required && element.usage === "required",
  }));
}
