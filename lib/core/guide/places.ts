import { typeLabel } from "../record-kinds";
import { layoutHref, responseHref, typeHref } from "./addresses";
import type { CompanionGuide } from "./guide";
import type { GuideLayout, LayoutField, LayoutPart, LayoutSection } from "./layout";

export interface LayoutLink {
  label: string;
  href: string;
}

/** A loop, record, segment or field, once for all the layouts that have it alike. */
export interface GuidePlace {
  noun: "Loop" | "Record" | "Segment" | "Section" | "Field";
  reference: string;
  name: string;
  /** What it is in: "Loop 2300 Claim, CLM Claim information". */
  within: string;
  /** No file that a plan sends has it. */
  onlyInResponses: boolean;
  /** Its codes and notes, for the search. */
  text: string;
  links: (LayoutLink & { edits: readonly string[] })[];
}

type Visit = (
  noun: GuidePlace["noun"],
  place: LayoutSection | LayoutPart | LayoutField,
  within: string,
) => void;

function walk({ sections }: GuideLayout, visit: Visit): void {
  for (const section of sections) {
    if (section.parts.length === 0 && section.noun === "Loop") continue;
    visit(section.noun, section, "");
    const outer = section.noun === "Loop" ? `Loop ${section.reference}` : section.name;
    for (const part of section.parts) {
      if (part.name) visit("Segment", part, outer);
      const within = part.name ? `${outer} › ${part.reference} ${part.name}` : outer;
      for (const field of part.fields) visit("Field", field, within);
    }
  }
}

/** `5010` for `005010X222A1`, where that tells it from the others. */
function shortVersion(layout: GuideLayout, all: readonly GuideLayout[]): string {
  const short = ({ version }: GuideLayout): string => version.replace(/^00(\d{4}).*/, "$1");
  return all.some((other) => other !== layout && short(other) === short(layout))
    ? layout.version
    : short(layout);
}

const PLACES = new WeakMap<CompanionGuide, GuidePlace[]>();

/** Those of the files that a plan sends, and then those of the responses. */
export function placesIn(guide: CompanionGuide): GuidePlace[] {
  const known = PLACES.get(guide);
  if (known) return known;
  const { program, types, responses } = guide;
  const chapters = [
    ...types.map(({ id, layouts }) => ({
      name: typeLabel(id),
      page: typeHref(program.id, id),
      isSent: true,
      layouts,
    })),
    ...responses.map(({ kind, title, layouts }) => ({
      name: title,
      page: responseHref(program.id, kind),
      isSent: false,
      layouts,
    })),
  ];
  const places = new Map<string, GuidePlace>();
  for (const { name: chapter, page, isSent, layouts } of chapters) {
    for (const layout of layouts) {
      const label = layouts.length > 1 ? `${chapter} ${shortVersion(layout, layouts)}` : chapter;
      walk(layout, (noun, each, within) => {
        const { reference, name, note = "", anchor, edits } = each;
        const key = [noun, reference, name, within].join("|");
        const text = `${note} ${"codes" in each ? (each.codes?.flat().join(" ") ?? "") : ""}`;
        const place = places.get(key) ?? {
          noun,
          reference,
          name,
          within,
          onlyInResponses: !isSent,
          text,
          links: [],
        };
        place.links.push({ label, href: layoutHref(page, layout.version, anchor), edits });
        places.set(key, place);
      });
    }
  }
  PLACES.set(guide, [...places.values()]);
  return PLACES.get(guide)!;
}

/** Where the layouts show an edit. */
export function placesOfEdit(guide: CompanionGuide, code: string): GuidePlace[] {
  return placesIn(guide)
    .map((place) => ({ ...place, links: place.links.filter(({ edits }) => edits.includes(code)) }))
    .filter(({ links }) => links.length > 0);
}
