import type { Place } from "../edits/finding";
import { deepCopyOf } from "../edits/finding-list";
import type { SourceRow } from "../source";
import type { Editor, Field } from "./editor";
import type { Change, Fixed } from "./fix";
import type { Watcher } from "./rewrite";
import type { Row } from "./rows";

const MOST_LISTED = 1000;

/** What one fix changed: every row counted, and the first listed field by field. */
export class ChangeLog implements Watcher {
  private readonly changes: Change[] = [];
  changedRows = 0;
  /** Line ends were moved, which changes no row. */
  rewraps = false;

  /** `placeOn` knows the loop of a row, on which its fields' names depend. */
  constructor(
    private readonly editor: Editor,
    private readonly placeOn: (row: SourceRow) => Place | undefined = () => undefined,
  ) {}

  written(row: Row): void {
    const before = row.sent?.text ?? null;
    this.rewraps ||= row.ownLine === true;
    if (before === row.text || ++this.changedRows > MOST_LISTED) return;
    this.list({ row: row.row, line: row.line, before, after: row.text, fields: this.changedFields(row) });
  }

  removed({ row, line, text }: Row): void {
    if (++this.changedRows <= MOST_LISTED) this.list({ row, line, before: text, after: null, fields: [] });
  }

  summary(): Pick<Fixed<unknown>, "changes" | "changedRows" | "resaved"> {
    const { changes, changedRows, rewraps } = this;
    const resaved = rewraps ? "Each segment now has a line to itself" : undefined;
    return { changes: changes.sort((a, b) => a.row - b.row), changedRows, resaved };
  }

  private list(change: Change): void {
    this.changes.push(deepCopyOf(change));
  }

  private changedFields(row: Row): Change["fields"] {
    const earlier = new Map<string, string[]>();
    for (const { reference, value } of row.sent ? this.fieldsOf({ ...row, text: row.sent.text }) : [])
      earlier.set(reference, [...(earlier.get(reference) ?? []), value]);
    return this.fieldsOf(row).flatMap(({ reference, name, value }) => {
      // A field can come again in a later part of the row.
      const before = earlier.get(reference)?.shift() ?? "";
      return before === value ? [] : [{ reference, name, before, after: value }];
    });
  }

  private fieldsOf(row: SourceRow): Field[] {
    return this.editor.everyField?.(row) ?? this.editor.fieldsOf(row, this.placeOn(row) ?? row);
  }
}
