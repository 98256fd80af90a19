import type { Edit } from "../edits/edit";
import type { X12Edit } from "../x12/edit";
import type { LayoutField, LayoutPart, LayoutSection } from "./layout";

/** `CLM02`, `SV101-2` or `REF*F8`. */
const REFERENCE = /\b[A-Z][A-Z\d]{1,2}(?:\d\d(?:-\d+)?|\*[A-Z\d]+)\b/g;

function named(parts: readonly LayoutPart[], reference: string): (LayoutPart | LayoutField)[] {
  return parts.flatMap((part) => [part, ...part.fields].filter((each) => each.reference === reference));
}

function withInnerLoops(sections: readonly LayoutSection[], outer: LayoutSection): LayoutSection[] {
  const rest = sections.slice(sections.indexOf(outer) + 1);
  const end = rest.findIndex(({ depth }) => depth <= outer.depth);
  return [outer, ...rest.slice(0, end < 0 ? undefined : end)];
}

/**
 * An edit declares the loops or the segment that it runs on. Where its wording or its `onlyWith` names an element or an inner loop, and only one within
 * its reach can be meant, it is shown there instead.
 */
function placesOf(
  sections: readonly LayoutSection[],
  edit: Edit & Partial<Pick<X12Edit, "loops" | "segment" | "onlyWith">>,
): { edits: string[] }[] {
  const wording = `${edit.title} ${edit.fix}`;
  const references = [...(wording.match(REFERENCE) ?? []), ...(edit.onlyWith ?? [])];
  const laidOut = sections.filter(({ parts }) => parts.length > 0);
  if (edit.segment) {
    const parts = laidOut
      .flatMap(({ parts }) => parts)
      .filter(({ reference }) => reference.split("*")[0] === edit.segment);
    const exact = references.flatMap((reference) => named(parts, reference));
    return exact.length > 0 ? exact : parts;
  }
  const own = laidOut.filter(({ anchor, reference }) => edit.loops?.includes(reference || anchor));
  const reach = edit.loops ? [...new Set(own.flatMap((loop) => withInnerLoops(sections, loop)))] : laidOut;
  const sole = (
    reference: string,
    within: readonly LayoutSection[],
  ): (LayoutPart | LayoutField)[] | undefined => {
    const found = named(
      within.flatMap(({ parts }) => parts),
      reference,
    );
    return found.length === 1 ? found : undefined;
  };
  const words = wording.split(/\W+/);
  const inner = reach.filter(
    (loop) => words.includes(loop.reference) && loop.noun === "Loop" && !own.includes(loop),
  );
  const exact = [
    ...references.flatMap(
      (reference) => sole(reference, inner) ?? sole(reference, own) ?? sole(reference, reach) ?? [],
    ),
    ...inner,
  ];
  return exact.length > 0 ? exact : own;
}

export function placeX12Edits(sections: readonly LayoutSection[], edits: readonly Edit[]): void {
  for (const edit of edits) {
    for (const place of placesOf(sections, edit))
      if (!place.edits.includes(edit.code)) place.edits.push(edit.code);
  }
}
