import { checkFile, type CheckResult } from "../check";
import { type Place, rejects } from "../edits/finding";
import { causeKeys } from "../edits/finding-list";
import type { CheckListener, Division } from "../file-type";
import type { Program } from "../program";
import { readSource, rowOf, type SourceFormat } from "../source";
import { ChangeLog } from "./changes";
import type { Draft, SaveDraft } from "./draft";
import { type EditedFile, type Editor, type Faults, type Field, FixRefusal, type Part } from "./editor";
import { wholeText } from "./encode";
import type { Fix, Fixed, Scope } from "./fix";
import { MendGuard } from "./guard";
import { REWORDINGS } from "./rewordings";
import { allRows, rewrite, type Step, type Watcher } from "./rewrite";
import { newRow, rowAfter } from "./rows";
import { recountStep, removeStep, rewordStep, setStep } from "./steps";
import { Targets } from "./targets";

/** Makes the next draft of one checked file. Nothing here checks that draft: the caller does, as for any file. */
export class Fixer<Saved extends Draft> {
  constructor(
    private readonly program: Program,
    private readonly draft: Saved,
    private readonly file: EditedFile,
    private readonly editor: Editor,
    private readonly save: SaveDraft<Saved>,
  ) {}

  /** What a form shows for a place. Where a row is missing there, they are the fields of the one to add. */
  async fieldsAt(place: Place & { record?: number }): Promise<Field[]> {
    const { index } = this.file;
    const wanted = rowOf(index, place);
    const [found] = await readSource(index, (at) => this.draft.open(at), Math.min(wanted, index.rows), 1);
    const row = found && wanted > index.rows ? rowAfter(found) : found;
    const text = row && (place.missing ? this.editor.missingRow?.(row, place) : row.text);
    return row && text ? this.editor.fieldsOf(place.missing ? newRow(text, row) : row, place) : [];
  }

  async apply(fix: Fix): Promise<Fixed<Saved>> {
    switch (fix.kind) {
      case "set":
      case "reword":
      case "remove":
        return this.change(fix);
      case "mend":
        return this.mend(fix.mends);
      case "rename":
        return this.rename(fix.name.trim());
      case "split":
        return this.split(fix.pends);
      case "merge":
        return this.merge(fix.mended);
    }
  }

  private async change(fix: Extract<Fix, { scope: Scope }>): Promise<Fixed<Saved>> {
    const { editor } = this;
    const targets = await this.targetsOf(fix.scope);
    const log = new ChangeLog(editor, (row) => targets.on(row.row)[0]);
    if (fix.kind === "reword") {
      const rewording = REWORDINGS.find(({ id }) => id === fix.rewording);
      if (!rewording) throw new Error(`There is no rewording "${fix.rewording}"`);
      return this.changed(rewordStep(editor, targets, rewording.reword), log);
    }
    const step = fix.kind === "set" ? setStep(editor, targets, fix.values) : removeStep(targets);
    if (!editor.recount || (fix.kind === "set" && !targets.anyMissing)) return this.changed(step, log);

    const unasked = new Map<number, string>();
    const note: Watcher = { written: ({ row, text }) => void unasked.set(row, text) };
    for await (const piece of rewrite(this.draft, this.file, editor.recount.bind(editor), [note])) void piece;
    return this.changed((out) => step(recountStep(editor, unasked)(out)), log);
  }

  private async mend(ids: readonly string[]): Promise<Fixed<Saved>> {
    const { editor } = this;
    const chosen = editor.mends.filter(({ id }) => ids.includes(id));
    const mends = chosen.map((mend) => ({ mend, targets: new Targets(this.file.index) }));
    await this.check(this.draft, {
      finding: (found) => mends.find(({ mend }) => mend.mends(found))?.targets.add(found),
    });
    const step: Step = (out) =>
      mends.reduceRight((next, { mend, targets }) => mend.rewrite(next, targets), out);
    return this.changed(step, new ChangeLog(editor), [new MendGuard(editor)]);
  }

  private async rename(name: string): Promise<Fixed<Saved>> {
    if (name === this.draft.name) throw new FixRefusal("The file already has that name.");
    if (!/^[^/\\\p{C}]+$/u.test(name))
      throw new FixRefusal("Give a name, with no slash or line break in it.");
    return { file: await this.save(name, this.draft.open(0)), changes: [], changedRows: 0 };
  }

  private async split(pends: boolean): Promise<Fixed<Saved>> {
    const { draft, editor } = this;
    const { faults, records } = await this.faults(pends);
    const write = (part: Part, name: string, watchers: Watcher[]): Promise<Saved> =>
      this.save(
        name,
        rewrite(draft, this.file, (out) => editor.split(part, faults, out), watchers, name),
      );

    // Only the editor knows what a fault takes with it, so the records are counted in what it wrote.
    const otherName = editor.nameSetAside?.(draft.name) ?? draft.name.replace(/(\.[^.]*)?$/, "-set-aside$1");
    const setAside = await write("set-aside", otherName, []);
    const recordsSetAside = (await this.check(setAside, {}, this.file.type)).report.counts.records;
    if (recordsSetAside === 0)
      throw new FixRefusal("No record has a fault of its own, so none can be set aside.");
    if (recordsSetAside >= records)
      throw new FixRefusal("Every record has a fault, so none would be left to send.");

    // The rows that go are not listed: they are in the other part.
    const log = new ChangeLog(editor);
    const file = await write("good", draft.name, [{ written: (row) => log.written(row) }]);
    return { file, setAside, recordsSetAside, changes: log.changes, changedRows: log.changedRows };
  }

  private async merge(mended: Draft): Promise<Fixed<Saved>> {
    const { editor } = this;
    if (!editor.merge) throw new FixRefusal("Files of this type are sent separately, and need no merging.");
    const { report, index } = await this.check(mended, {});
    if (report.type !== this.file.type || report.counts.records === 0)
      throw new FixRefusal(`${mended.name} is not the same type of file as this one.`);
    // Its bytes may be in another encoding, so its rows are written anew.
    const rows = (await allRows(mended, index)).map((row) => newRow(wholeText(row, index.encoding), row));
    const { faults } = await this.faults(false);
    const step: Step = (out) => editor.merge!(rows, faults, out);
    return this.changed(
      step,
      new ChangeLog(editor),
      [],
      `This file already has every record of ${mended.name}.`,
    );
  }

  private async faults(pends: boolean): Promise<{ faults: Faults; records: number }> {
    const { index } = this.file;
    const [records, rows] = [new Set<number>(), new Set<number>()];
    const divisions: Division[] = [];
    const { report } = await this.check(this.draft, {
      finding: (found) => {
        if (found.severity === "warning" || !(pends || rejects(found.severity))) return;
        if (found.record) records.add(found.record);
        else if (isOnRow(found, index)) rows.add(rowOf(index, found));
      },
      record: ({ number, rejectedFor }) => void (rejectedFor && records.add(number)),
      division: (division) => void divisions.push(division),
    });
    const faults: Faults = {
      inRecord: (record) => records.has(record),
      onRow: (row) => rows.has(row),
      divisions,
    };
    return { faults, records: report.counts.records };
  }

  private async targetsOf(scope: Scope): Promise<Targets> {
    const targets = new Targets(this.file.index);
    if ("at" in scope) {
      targets.add(scope.at);
      return targets;
    }
    const keyOf = causeKeys();
    await this.check(this.draft, {
      finding(found) {
        const value = found.value ?? "";
        if (keyOf(found) === scope.cause && (scope.sent ?? value) === value) targets.add(found);
      },
    });
    return targets;
  }

  private check(draft: Draft, listener: CheckListener, type?: string | null): Promise<CheckResult> {
    const { context } = this.file;
    const options = { ...context, type: type ?? context.type, fileName: draft.name, listener };
    return checkFile(this.program, draft.open(0), options);
  }

  private async changed(
    step: Step,
    log: ChangeLog,
    guards: readonly Watcher[] = [],
    ifUnchanged = "That changes nothing in the file.",
  ): Promise<Fixed<Saved>> {
    const file = await this.save(this.draft.name, rewrite(this.draft, this.file, step, [log, ...guards]));
    if (log.changedRows === 0 && !log.rewraps) throw new FixRefusal(ifUnchanged);
    return { file, changes: log.changes, changedRows: log.changedRows };
  }
}

/** A file's name is on no row, nor is text between an X12 file's segments or a labelled file's records. */
function isOnRow({ segment, fieldName }: Place, { format }: SourceFormat): boolean {
  return fieldName !== "File name" && format !== "labelled" && (format !== "x12" || segment !== undefined);
}
