import type { SourceRow } from "../source";
import { type Editor, FixRefusal } from "./editor";
import type { Rewording } from "./rewordings";
import type { Step } from "./rewrite";
import { mapRows, newRow, type Row, rowAfter, type RowSink } from "./rows";
import type { Target, Targets } from "./targets";

/** The steps that change rows where findings are, in any format. */

/** A field that the rewording cannot cure stays as it is, and so does its finding. */
export function rewordStep(editor: Editor, targets: Targets, reword: Rewording["reword"]): Step {
  function reworded(row: SourceRow, target: Target): SourceRow {
    const field = editor.fieldsOf(row, target).find(({ reference }) => reference === target.field);
    const value = field && !target.missing ? reword(field, target.expected) : undefined;
    if (value === undefined) return row;
    try {
      return { ...row, text: editor.set(row, target, field!.reference, value) };
    } catch (error) {
      if (error instanceof FixRefusal && targets.size > 1) return row;
      throw error;
    }
  }
  return (out) => mapRows(out, (row) => targets.on(row.row).reduce(reworded, row).text);
}

export function setStep(editor: Editor, targets: Targets, values: Readonly<Record<string, string>>): Step {
  function filled(row: Row, target: Target): Row {
    return Object.entries(values).reduce((sofar, [reference, value]) => {
      try {
        return { ...sofar, text: editor.set(sofar, target, reference, value) };
      } catch (error) {
        if (error instanceof FixRefusal) error.field ??= reference;
        throw error;
      }
    }, row);
  }
  function addBefore(next: SourceRow, out: RowSink): void {
    for (const target of targets.on(next.row)) {
      if (!target.missing) continue;
      const text = editor.missingRow?.(next, target);
      if (text === undefined) throw new FixRefusal("What is missing there cannot be added here.");
      out.push(filled(newRow(text, next), target));
    }
  }
  return (out) => {
    let last: Row | undefined;
    return {
      push(row) {
        addBefore((last = row), out);
        out.push(targets.on(row.row).reduce((sofar, at) => (at.missing ? sofar : filled(sofar, at)), row));
      },
      finish() {
        if (last) addBefore(rowAfter(last), out);
        out.finish();
      },
    };
  };
}

export function removeStep(targets: Targets): Step {
  return (out) => ({
    push: (row) => void (targets.on(row.row).some(({ missing }) => !missing) || out.push(row)),
    finish: () => out.finish(),
  });
}

/** `unasked` is what a recount makes of the file as it is. Those faults are the user's to mend, so they stay. */
export function recountStep(editor: Editor, unasked: ReadonlyMap<number, string>): Step {
  return (out) =>
    editor.recount!(
      mapRows(out, ({ row, text, sent }) => (sent && unasked.get(row) === text ? sent.text : text)),
    );
}
