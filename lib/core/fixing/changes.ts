import type { Place } from "../edits/finding";
import type { Editor } from "./editor";
import type { Change } from "./fix";
import type { Row } from "./rows";

const MOST_LISTED = 1000;

/** What one fix changed: every row counted, and the first listed field by field. */
export class ChangeLog {
  readonly changes: Change[] = [];
  changedRows = 0;

  /** `placeOn` knows the loop of a row, on which its fields' names depend. */
  constructor(
    private readonly editor: Editor,
    private readonly placeOn: (row: Row) => Place = (row) => row,
  ) {}

  readonly written = (row: Row): void => {
    if (++this.changedRows > MOST_LISTED) return;
    const before = row.sent?.text ?? null;
    this.changes.push({ row: row.row, line: row.line, before, after: row.text, fields: this.fieldsOf(row) });
  };

  readonly removed = ({ row, line, text }: Row): void => {
    if (++this.changedRows <= MOST_LISTED)
      this.changes.push({ row, line, before: text, after: null, fields: [] });
  };

  private fieldsOf(row: Row): Change["fields"] {
    const place = this.placeOn(row);
    const earlier = row.sent ? this.editor.fieldsOf({ ...row, text: row.sent.text }, place) : [];
    return this.editor.fieldsOf(row, place).flatMap(({ reference, name, value }) => {
      const before = earlier.find((field) => field.reference === reference)?.value ?? "";
      return before === value ? [] : [{ reference, name, before, after: value }];
    });
  }
}
