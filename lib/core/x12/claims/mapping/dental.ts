import type { Segment } from "../../segment";
import type { Loop } from "../../loop";
import type { ClaimGuide } from "../claim-guide";
import { diagnosisListIn } from "../claim-parts";
import type { Fields } from "../fields";
import { claimMapping, type LineMapping, lineMapping, type Mapping } from "./common";
import { diagnosisList } from "./diagnoses";

/** Maps loop 2300 of an 837D. */
export function dentalMapping(guide: ClaimGuide): Mapping {
  const common = lineMapping(guide);
  const line: LineMapping = (outline, sender, fields) => {
    const mapped = common(outline, sender, fields);
    const { loop, service: sv3 } = outline;
    if (sv3.has(11)) mapped.diagnosisPointers = icdPointers(loop.above("2300"), sv3, fields);
    mapped.teeth = loop
      .findAll("TOO")
      .map((too) => ({ number: fields.text(too, 2), surfaces: componentsOf(too, 3, fields) }));
    mapped.oralCavity = componentsOf(sv3, 4, fields);
    return mapped;
  };
  return claimMapping(guide, { diagnoses: diagnosisList, line });
}

function componentsOf(segment: Segment, position: number, fields: Fields): string[] {
  const values: string[] = [];
  if (!segment.has(position)) return values;
  for (let component = 1; component <= segment.components(position); component++) {
    if (segment.has(position, component)) values.push(fields.text(segment, position, component));
  }
  return values;
}

/** The encounter leaves SNODENT codes out, so its pointers count only the others. */
function icdPointers(claim: Loop, sv3: Segment, fields: Fields): number[] {
  const hi = diagnosisListIn(claim);
  const kept = [1, 2, 3, 4].filter((position) => hi?.has(position) && !hi.is(position, "TQ", 1));
  return [1, 2, 3, 4].flatMap((component) => {
    const index = kept.indexOf(sv3.decimal(11, component));
    return index < 0 ? [] : [fields.from(index + 1, sv3, 11, component)];
  });
}
