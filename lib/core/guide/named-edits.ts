import type { Edit } from "../edits/edit";
import type { FixedLayout } from "./declared";
import { fieldsOf, type LayoutSection } from "./layout";

const VERB = /^(is|are|has|have|does|differs|belongs|fails|was) /;

/** Lower-case words with a space before and after each, so that `includes` finds only whole ones. */
export function spaced(text: string): string {
  return ` ${text
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ")
    .trim()} `;
}

/**
 * Outside X12 an edit declares no place. It is shown at the fields that its layout lists for it, or else at those
 * whose name opens its title or whose reference is in its fix. A name later in a title is too often another field's.
 */
export function placeByName(
  sections: readonly LayoutSection[],
  edits: readonly Edit[],
  listed: FixedLayout["places"] = {},
): void {
  const fields = sections.flatMap(fieldsOf).map((field) => ({ field, name: spaced(field.name) }));
  for (const { code, title, fix } of edits) {
    const subject = spaced(title).replace(/^ (the|an?) /, " ");
    const own = listed[code]?.map(({ reference }) => reference);
    const references = new Set(own ?? fix.match(/[\w-]{5,}/g));
    for (const { field, name } of fields) {
      // "Submitter ID" opens "The submitter ID is…", and "Submitter" does not.
      const opens = !own && subject.startsWith(name) && VERB.test(subject.slice(name.length));
      if ((opens || references.has(field.reference)) && !field.edits.includes(code)) field.edits.push(code);
    }
  }
}
