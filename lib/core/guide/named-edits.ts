import type { Edit } from "../edits/edit";
import { fieldsOf, type LayoutSection } from "./layout";

/** Lower-case words with a space before and after each, so that `includes` finds only whole ones. */
export function spaced(text: string): string {
  return ` ${text
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ")
    .trim()} `;
}

/** Outside X12 an edit declares no place, so it is shown at each field that its title names, or its fix refers to. */
export function placeByName(sections: readonly LayoutSection[], edits: readonly Edit[]): void {
  const fields = sections.flatMap(fieldsOf).map((field) => ({ field, name: spaced(field.name) }));
  for (const { code, title, fix } of edits) {
    const words = spaced(title);
    const named = fields.filter(({ name }) => words.includes(name));
    // "Begin date" is not meant by a title about the "segment begin date".
    const meant = named.filter(
      ({ name }) => !named.some((other) => other.name !== name && other.name.includes(name)),
    );
    const references = new Set(fix.match(/[\w-]{5,}/g));
    for (const each of fields) {
      const { reference, edits: shown } = each.field;
      if ((meant.includes(each) || references.has(reference)) && !shown.includes(code)) shown.push(code);
    }
  }
}
