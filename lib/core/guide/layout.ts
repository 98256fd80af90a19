/** The one shape in which the guide shows a layout of any format. */

interface Placed {
  /** Its fragment in the layout's address. */
  anchor: string;
  /** As findings refer to it: `2300`, `REF*F8`, `CLM02`, `402-D2`. Empty where it has only a name. */
  reference: string;
  name: string;
  usage?: string;
  note?: string;
  /** The codes of the edits that are shown here. */
  edits: string[];
}

export interface LayoutField extends Placed {
  /** It is a component of the composite above it. */
  within?: true;
  form?: string;
  length?: string;
  columns?: string;
  codes?: readonly (readonly [code: string, meaning?: string])[];
}

/** A segment. A record's fields are its one part, which has no name. */
export interface LayoutPart extends Placed {
  fields: LayoutField[];
}

/** A loop, a record, or an NCPDP segment. */
export interface LayoutSection extends Placed {
  noun: "Loop" | "Record" | "Segment" | "Section";
  depth: number;
  parts: LayoutPart[];
}

export interface GuideLayout {
  format: string;
  /** Empty where the format has none. */
  version: string;
  title?: string;
  note?: string;
  sections: LayoutSection[];
}

/** The reference, or else the name, in the characters that a fragment takes as they are. */
export function anchorOf(...words: string[]): string {
  return words
    .join("-")
    .replace(/[^A-Za-z\d]+/g, "-")
    .replace(/^-|-$/g, "");
}

export function sectionOf(
  heading: Pick<LayoutSection, "noun" | "reference" | "name" | "usage" | "note">,
  fields: LayoutField[],
): LayoutSection {
  const anchor = anchorOf(heading.reference || heading.name.toLowerCase());
  const parts = fields.length > 0 ? [{ anchor, reference: "", name: "", edits: [], fields }] : [];
  return { ...heading, anchor, depth: 0, edits: [], parts };
}

export function fieldsOf({ parts }: LayoutSection): LayoutField[] {
  return parts.flatMap(({ fields }) => fields);
}

export function span(first: number, last: number): string {
  return first === last ? String(first) : `${first}–${last}`;
}
