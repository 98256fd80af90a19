import { type Day, toCompactDay } from "../values/day";
import { loopsIn } from "../x12/claims/claim-guide";
import type { DataElement, ElementUse, Guide, LoopUse, SegmentUse } from "../x12/guides/define";
import { type Element, VERSION_4010, VERSION_5010, X12Writer } from "../x12/writer";

const TIME = "1200";
/** The dictionary's number for a date or a range of dates, which it types as text. */
const PERIOD = "1251";

function placeholder(use: ElementUse, { number, type, min, max }: DataElement, day: Day): string {
  if (use.codes) return use.codes[0]!;
  if (type === "DT" || number === PERIOD) return toCompactDay(day).slice(max < 8 ? 2 : 0);
  if (type === "TM") return TIME;
  if (type !== "AN") return "1".repeat(min);
  return "SAMPLE".slice(0, use.max ?? max).padEnd(min, "X");
}

/** The required positions, and those that the syntax notes then call for. */
function positionsOf({ layouts }: Guide, { id, elements }: SegmentUse): Set<number> {
  const used = Object.keys(elements).map(Number);
  const sent = new Set(used.filter((position) => elements[position]!.usage === "required"));
  for (const note of [...layouts[id]!.syntax].sort().reverse()) {
    const bound = note
      .slice(1)
      .match(/\d\d/g)!
      .map(Number)
      .filter((position) => used.includes(position));
    const hasAny = bound.some((position) => sent.has(position));
    if (note[0] === "R" && !hasAny) sent.add(bound[0]!);
    if ((note[0] === "P" && hasAny) || (note[0] === "C" && sent.has(Number(note.slice(1, 3)))))
      for (const position of bound) sent.add(position);
  }
  return sent;
}

function elementsOf(guide: Guide, segment: SegmentUse, day: Day): Element[] {
  const sent = positionsOf(guide, segment);
  return guide.layouts[segment.id]!.elements.map((data, index) => {
    const use = segment.elements[index + 1];
    if (!use || !sent.has(index + 1)) return "";
    if (!("components" in use)) return placeholder(use, data as DataElement, day);
    return [data].flat().map((each, at) => {
      const component = use.components[at + 1];
      return component?.usage === "required" ? placeholder(component, each, day) : "";
    });
  });
}

/** The least file that a guide allows, with one record. A `faulty` one lacks the first element of its body. */
export function skeleton(guide: Guide, day: Day, faulty: boolean): string {
  const out = new X12Writer({ day, time: TIME });
  const record = loopsIn(guide).find(({ id }) => guide.recordLoops.includes(id));
  const leadsToRecord = (use: SegmentUse | LoopUse): boolean =>
    use === record || (use.kind === "loop" && use.children.some(leadsToRecord));
  const isWanted = (use: SegmentUse | LoopUse): boolean => use.usage === "required" || leadsToRecord(use);

  function write(uses: Guide["body"], parentLevel: number | null): void {
    let level = parentLevel;
    for (const use of uses.filter((each, place) => place === 0 || isWanted(each))) {
      if (use.kind === "loop") {
        if (isWanted(use)) write(use.children, level);
        continue;
      }
      const elements = elementsOf(guide, use, day);
      if (faulty && use === guide.body[0]) elements[0] = "";
      if (use.id !== "HL") out.segment(use.id, ...elements);
      else {
        const hasLevels = uses.some(
          (each) => each.kind === "loop" && each.children[0].id === "HL" && isWanted(each),
        );
        level = out.level(parentLevel, elements[2] as string, use.elements[4] && hasLevels);
      }
    }
  }

  const [sender, receiver] = ["SENDER", "RECEIVER"];
  out.openInterchange({
    sender: { qualifier: "ZZ", id: sender },
    receiver: { qualifier: "ZZ", id: receiver },
    control: faulty ? 2 : 1,
    mode: "test",
    dialect: guide.version.startsWith("005010") ? VERSION_5010 : VERSION_4010,
  });
  out.openGroup({ kind: guide.functionalId, sender, receiver, control: 1, guide: guide.version });
  out.openSet(guide.setId, guide.versionInSet === "not-used" ? "" : guide.version);
  write(guide.body, null);
  out.closeSet();
  out.closeGroup();
  out.closeInterchange();
  return out.take();
}
