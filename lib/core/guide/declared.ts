import type { Edit } from "../edits/edit";
import type { LabelledField } from "../flat/labelled";
import type { Outline } from "../flat/layout";
import type { ReadingRules } from "../ncpdp/rules";
import type { Section } from "../responses/sections";
import type { Guide } from "../x12/guides/define";
import type { LayoutField } from "./layout";

export interface FixedLayout {
  format: "fixed";
  /** Where a type has several. */
  version?: string;
  note?: string;
  records: readonly Outline[];
  /** What else a reader should know of a field, by its reference. */
  facts?: ReadonlyMap<string, Pick<LayoutField, "usage" | "form" | "note" | "codes">>;
  /** By an edit's code, the fields that it is about, where its title does not open with their name. */
  places?: Readonly<Record<string, readonly { reference: string }[]>>;
}

/** The tables from which a file is read or written, as a file type or a kind of response hands them to the guide. */
export type DeclaredLayout =
  | { format: "x12"; guide: Guide; edits: readonly Edit[] }
  /** One of the national rule book's guides. It is only named, so that a check need not load it. */
  | { format: "national"; setId: string; version: string }
  | { format: "ncpdp"; rules: ReadingRules }
  | { format: "ncpdp-response" }
  | FixedLayout
  | { format: "labelled"; fields: readonly Omit<LabelledField, "index">[] }
  | { format: "ta1" }
  | { format: "csv"; headings: readonly string[] }
  | { format: "sections"; sections: readonly Section[] };

export interface LaidOut {
  /** One for each version. Only the guide calls it. */
  layouts?(): readonly DeclaredLayout[];
}

export function nationalGuide(setId: string, ...versions: string[]): () => DeclaredLayout[] {
  return () => versions.map((version) => ({ format: "national", setId, version }));
}

export function fixedRecords(layouts: readonly { outline: Outline }[], note?: string): FixedLayout[] {
  return [{ format: "fixed", note, records: layouts.map(({ outline }) => outline) }];
}
