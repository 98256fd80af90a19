import type { SourceRow } from "../source";
import { type Editor, type Field, FixRefusal } from "./editor";
import type { Step } from "./rewrite";
import { mapRows, newRow, type Row } from "./rows";
import type { Target, Targets } from "./targets";

/** The steps that change rows where findings are, in any format. */

/** `valueOf` leaves a field as it is by giving nothing. */
export function rewordStep(
  editor: Editor,
  targets: Targets,
  valueOf: (field: Field, expected: string | undefined) => string | undefined,
): Step {
  function reworded(row: SourceRow, target: Target): SourceRow {
    const field = editor.fieldsOf(row, target).find(({ reference }) => reference === target.field);
    const value = field && !target.missing ? valueOf(field, target.expected) : undefined;
    if (value === undefined || value === field!.value) return row;
    return { ...row, text: editor.set(row, target, field!.reference, value) };
  }
  return (out) => mapRows(out, (row) => targets.on(row.row).reduce(reworded, row).text);
}

export function setStep(editor: Editor, targets: Targets, values: Readonly<Record<string, string>>): Step {
  function filled(row: Row, target: Target): Row {
    return Object.entries(values).reduce(
      (sofar, [reference, value]) => ({ ...sofar, text: editor.set(sofar, target, reference, value) }),
      row,
    );
  }
  function added(next: Row, target: Target): Row {
    const text = editor.missingRow?.(next, target);
    if (text === undefined) throw new FixRefusal("What is missing there cannot be added here.");
    return filled(newRow(text, next), target);
  }
  return (out) => ({
    push(row) {
      let changed = row;
      for (const target of targets.on(row.row)) {
        if (target.missing) out.push(added(row, target));
        else changed = filled(changed, target);
      }
      out.push(changed);
    },
    finish: () => out.finish(),
  });
}

export function removeStep(targets: Targets, removed: (row: Row) => void): Step {
  return (out) => ({
    push: (row) => (targets.on(row.row).some(({ missing }) => !missing) ? removed(row) : out.push(row)),
    finish: () => out.finish(),
  });
}
