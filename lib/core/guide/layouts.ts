import type { Edit } from "../edits/edit";
import type { FileType } from "../file-type";
import type { Program } from "../program";
import type { ResponseKind } from "../responses/response";
import type { SheetForm } from "../sheet-forms/form";
import type { DeclaredLayout, FixedLayout } from "./declared";
import { csvLayout, fixedLayout, labelledLayout, sectionsLayout } from "./flat-layout";
import type { GuideLayout } from "./layout";
import { placeByName } from "./named-edits";
import { ncpdpLayouts } from "./ncpdp-layout";
import { ta1Layout, x12Layout } from "./x12-layout";

/** A flat type need declare nothing more than it does for the source viewer. */
function declaredBy({ layouts, source }: FileType): readonly DeclaredLayout[] {
  if (layouts) return layouts();
  if ("layouts" in source) return [{ format: "fixed", records: source.layouts }];
  if (!("names" in source)) return [];
  return [
    { format: "labelled", fields: Object.entries(source.names).map(([label, name]) => ({ label, name })) },
  ];
}

function build(
  declared: DeclaredLayout,
  national: Program,
  edits: readonly Edit[],
  sheet?: SheetForm,
): GuideLayout[] {
  const byName = (layouts: GuideLayout[], listed?: FixedLayout["places"]): GuideLayout[] => {
    for (const { sections } of layouts) placeByName(sections, edits, listed);
    return layouts;
  };
  switch (declared.format) {
    case "x12": {
      // A type's edits include those of its other versions, each of which has a loop or a segment.
      const unplaced = edits.filter((edit) => !("loops" in edit || "segment" in edit));
      return [x12Layout(declared.guide, [...declared.edits, ...unplaced])];
    }
    case "national":
      return national.fileTypes
        .flatMap(declaredBy)
        .flatMap((each) => (each.format === "x12" ? each.guide : []))
        .filter(({ setId, version }) => setId === declared.setId && version === declared.version)
        .map((guide) => x12Layout(guide, []));
    case "ncpdp":
      return byName(ncpdpLayouts(declared.rules));
    case "ncpdp-response":
      return ncpdpLayouts();
    case "fixed":
      return byName([fixedLayout(declared, sheet)], declared.places);
    case "labelled":
      return byName([labelledLayout(declared.fields, sheet)]);
    case "ta1":
      return [ta1Layout()];
    case "sections":
      return [sectionsLayout(declared.sections)];
    case "csv":
      return [csvLayout(declared.headings)];
  }
}

/** `edits` are all that a file of the type can meet. */
export function layoutsOfType(type: FileType, edits: readonly Edit[], national: Program): GuideLayout[] {
  return declaredBy(type).flatMap((declared) => build(declared, national, edits, type.sheet));
}

export function layoutsOfResponse({ layouts }: ResponseKind, national: Program): GuideLayout[] {
  return (layouts?.() ?? []).flatMap((declared) => build(declared, national, []));
}
