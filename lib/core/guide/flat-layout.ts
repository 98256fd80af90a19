import type { LabelledField } from "../flat/labelled";
import { columnsReference, type Outline } from "../flat/layout";
import type { Section } from "../responses/sections";
import type { SheetForm } from "../sheet-forms/form";
import { countOf, listOf } from "../values/words";
import type { FixedLayout } from "./declared";
import { anchorOf, type GuideLayout, type LayoutField, type LayoutSection, sectionOf, span } from "./layout";

/** A spreadsheet's columns bear their fields' names, and say what each holds. */
function fromSheet(sheet: SheetForm | undefined, name: string): Pick<LayoutField, "note" | "codes"> {
  const column = Object.values(sheet?.columns ?? {}).find(({ heading }) => heading === name);
  return column ? { note: column.meaning, codes: column.codes && [...column.codes] } : {};
}

function recordSection(outline: Outline, { facts }: FixedLayout, sheet?: SheetForm): LayoutSection {
  const { id, name, sign, byColumns } = outline;
  // An ID in lower case is ours, and no name that the file or its manual uses.
  const isOurs = /[a-z]/.test(id);
  let end = 0;
  const fields = outline.fields.map(([name, width], index): LayoutField => {
    const start = end;
    end += width;
    const reference = byColumns ? columnsReference(id, start, end) : `${index + 1}-${id}`;
    const place = {
      anchor: anchorOf(reference),
      reference: isOurs ? String(index + 1) : reference,
      columns: span(start + 1, end),
    };
    return {
      ...place,
      name,
      length: String(width),
      ...facts?.get(reference),
      ...fromSheet(sheet, name),
      edits: [],
    };
  });
  const marks = [...new Set(sign?.is.map((mark) => mark.toUpperCase()))];
  const note = sign && `It has ${listOf(marks, "or")} at column ${sign.column}.`;
  return sectionOf(
    { noun: "Record", reference: isOurs ? "" : id, name, usage: countOf(end, "character"), note },
    fields,
  );
}

export function fixedLayout(declared: FixedLayout, sheet?: SheetForm): GuideLayout {
  const { version = "", note = "Columns count from 1.", records } = declared;
  const sections = records.map((outline) => recordSection(outline, declared, sheet));
  return { version, format: "Fixed-width", note, sections };
}

export function labelledLayout(
  declared: readonly Omit<LabelledField, "index">[],
  sheet?: SheetForm,
): GuideLayout {
  const fields = declared.map(({ label, name, optional, repeats, alias }): LayoutField => {
    const { note, codes } = fromSheet(sheet, name);
    return {
      anchor: label,
      reference: label,
      name,
      usage: repeats ? "Any number" : optional ? "May be left out" : "Always labelled",
      note: [note, alias && `${alias} is read as this label.`].filter(Boolean).join(" ") || undefined,
      codes,
      edits: [],
    };
  });
  return {
    version: "",
    format: "Labelled",
    note: "Each field is its label, a bar, its value and a tilde: LABEL|value~. The first label opens a record.",
    sections: [sectionOf({ noun: "Record", reference: "", name: "Record" }, fields)],
  };
}

function tableSection(name: string, headings: readonly string[], note?: string): LayoutSection {
  const fields = headings.map((heading, index) => {
    const reference = String(index + 1);
    return { anchor: anchorOf(name.toLowerCase(), reference), reference, name: heading, edits: [] };
  });
  return sectionOf({ noun: "Section", reference: "", name, note }, fields);
}

export function csvLayout(headings: readonly string[]): GuideLayout {
  return {
    format: "CSV",
    version: "",
    note: "The first row has the headings.",
    sections: [tableSection("Columns", headings)],
  };
}

export function sectionsLayout(sections: readonly Section[]): GuideLayout {
  return {
    format: "Text in sections",
    version: "",
    note: "A section is its title in square brackets, a row of headings and its rows. Bars part the cells.",
    sections: sections.map(({ title, columns, note }) =>
      tableSection(
        title,
        columns.map(([heading]) => heading),
        note,
      ),
    ),
  };
}
