import type { SourceRow } from "../source";
import { inSentence } from "../values/words";
import { type Editor, FixRefusal } from "./editor";
import type { Watcher } from "./rewrite";
import type { Row } from "./rows";

/** Refuses a mend after which any row has other amounts or clinical codes than before, whatever its editor meant. */
export class MendGuard implements Watcher {
  /** A value that goes and one that comes cancel out, so this holds only what is amiss. */
  private readonly balance = new Map<string, { count: number; line: number; name: string }>();

  constructor(private readonly editor: Editor) {}

  written(row: Row): void {
    if (row.sent?.text === row.text) return;
    if (row.sent) this.enter({ ...row, text: row.sent.text }, -1);
    this.enter(row, 1);
  }

  removed(row: Row): void {
    this.enter(row, -1);
  }

  finish(): void {
    for (const { line, name } of this.balance.values()) {
      throw new FixRefusal(
        `That would change the ${inSentence(name)} on line ${line}, so nothing was changed. Correct that field yourself first.`,
      );
    }
  }

  private enter(row: SourceRow, sign: 1 | -1): void {
    const { editor, balance } = this;
    for (const { kind, controlTotal, reference, name, value } of editor.everyField?.(row) ??
      editor.fieldsOf(row, row)) {
      if (controlTotal || (kind !== "amount" && kind !== "clinical")) continue;
      const meaning = value.replaceAll("\0", " ").trim().toUpperCase();
      if (meaning === "") continue;
      const key = `${row.row} ${reference} ${meaning}`;
      const count = (balance.get(key)?.count ?? 0) + sign;
      if (count === 0) balance.delete(key);
      else balance.set(key, { count, line: row.line, name });
    }
  }
}
