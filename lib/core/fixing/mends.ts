import type { Edit } from "../edits/edit";
import type { Editor, Mend } from "./editor";
import { mapRows, type Row } from "./rows";
import type { Target } from "./targets";

/** The commonest shapes of a mend. */

type Heading = Omit<Mend, "rewrite">;

export function ofEdits(...edits: Edit[]): Mend["mends"] {
  return (finding) => edits.some(({ code }) => code === finding.code);
}

/** Changes a row once for each of its findings. */
export function atFindings(mended: (row: Row, target: Target) => string): Mend["rewrite"] {
  return (out, targets) =>
    mapRows(out, (row) =>
      targets.on(row.row).reduce((text, target) => mended({ ...row, text }, target), row.text),
    );
}

/** Gives new text to each row that has one of its findings. */
export function rowMend(heading: Heading, textOf: (text: string) => string): Mend {
  return {
    ...heading,
    rewrite: (out, targets) =>
      mapRows(out, ({ row, text }) => (targets.on(row).length > 0 ? textOf(text) : text)),
  };
}

/** For findings whose `expected` is the very value that belongs in their field. */
export function expectedMend({ id, title, mends }: Heading, set: Editor["set"]): Mend {
  return {
    id,
    title,
    mends: (finding) => finding.field !== undefined && finding.expected !== undefined && mends(finding),
    rewrite: atFindings((row, at) => set(row, at, at.field!, at.expected!)),
  };
}
