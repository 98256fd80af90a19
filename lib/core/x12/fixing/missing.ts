import type { Place } from "../../edits/finding";
import type { SourceRow } from "../../source";
import type { Guide } from "../guides/define";
import { joined, textOf } from "./segments";
import { type Part, partsOf, usesInLoop } from "./uses";

/** The segment that a place lacks, with each code that the guide leaves no choice in. */
export function missingSegment(guides: readonly Guide[], next: SourceRow, place: Place): string | undefined {
  const { field: id = "", fieldName } = place;
  // Nothing may make a file that was cut short look whole.
  if (next.text === "" || id === "IEA") return undefined;
  const { setId, functionalId, version, versionInSet } = guides[0]!;
  if (id === "SE" || id === "GE") return textOf([id], next);
  if (id === "ST") return textOf([id, setId, "", versionInSet === "not-used" ? "" : version], next);
  if (id === "GS") return textOf([id, functionalId, "", "", "", "", "", "X", version], next);

  const inLoop = usesInLoop(guides, id, place.loop);
  const named = inLoop.filter(({ use, loop }) => use.name === fieldName || loop?.name === fieldName);
  const uses = (named.length > 0 ? named : inLoop).map(({ use }) => partsOf(use));
  if (!uses[0]) return undefined;

  const elements: string[][] = [[id]];
  for (const { position, component } of uses[0]) {
    const codes = uses.map((parts) =>
      onlyCode(parts.find((part) => part.position === position && part.component === component)),
    );
    if (new Set(codes).size === 1) (elements[position] ??= [])[Math.max(component - 1, 0)] = codes[0]!;
  }
  return textOf(
    Array.from(elements, (components = []) => joined(components, next.separators!.component)),
    next,
  );
}

function onlyCode(part: Part | undefined): string {
  return part?.required && part.element.codes?.length === 1 ? part.element.codes[0]! : "";
}
