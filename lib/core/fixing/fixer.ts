import { checkFile, type CheckResult } from "../check";
import type { Place } from "../edits/finding";
import { causeKeys } from "../edits/finding-list";
import type { CheckListener } from "../file-type";
import type { Program } from "../program";
import { readSource, rowOf } from "../source";
import { ChangeLog } from "./changes";
import type { Draft, SaveDraft } from "./draft";
import { type EditedFile, type Editor, type Faults, type Field, FixRefusal, type Part } from "./editor";
import { wholeText } from "./encode";
import { FaultList, type Taken } from "./faults";
import type { Fix, Fixed, Scope } from "./fix";
import { MendGuard } from "./guard";
import { REWORDINGS } from "./rewordings";
import { allRows, recoded, rewrite, type Step, type Watcher } from "./rewrite";
import { newRow, rowAfter, type RowSink } from "./rows";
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
      case "recode":
        return this.recode();
      case "split":
        return this.split(fix);
      case "merge":
        return this.merge(fix.mended);
    }
  }

  private async change(fix: Extract<Fix, { scope: Scope }>): Promise<Fixed<Saved>> {
    const targets = await this.targetsOf(fix.scope);
    const step = await this.stepOf(fix, targets);
    const log = new ChangeLog(this.editor, (row) => targets.on(row.row)[0]);
    const file = await this.write((out) => step(this.followUp(out, targets)), [log]);
    if (log.changedRows === 0) throw new FixRefusal("That changes nothing in the file.");
    return { file, ...log.summary() };
  }

  private async stepOf(fix: Extract<Fix, { scope: Scope }>, targets: Targets): Promise<Step> {
    const { editor } = this;
    if (fix.kind === "reword") {
      const rewording = REWORDINGS.find(({ id }) => id === fix.rewording);
      if (!rewording) throw new Error(`There is no rewording "${fix.rewording}"`);
      return rewordStep(editor, targets, rewording.reword);
    }
    const step = fix.kind === "set" ? setStep(editor, targets, fix.values) : removeStep(targets);
    if (!editor.recount || (fix.kind === "set" && !targets.anyMissing)) return step;

    const unasked = new Map<number, string>();
    const note: Watcher = { written: ({ row, text }) => void unasked.set(row, text) };
    for await (const piece of rewrite(this.draft, this.file, editor.recount.bind(editor), [note])) void piece;
    return (out) => step(recountStep(editor, unasked)(out));
  }

  private async mend(ids: readonly string[]): Promise<Fixed<Saved>> {
    const { draft, editor } = this;
    const chosen = editor.mends.filter(({ id }) => ids.includes(id));
    const mends = chosen.map((mend) => ({ mend, targets: new Targets(this.file.index) }));
    await this.check(draft, {
      finding: (found) => mends.find(({ mend }) => mend.mends(found))?.targets.add(found),
    });
    const step: Step = (out) =>
      mends.reduceRight((next, { mend, targets }) => mend.rewrite(next, targets), this.followUp(out));
    const zips = chosen.some((mend) => mend.zips);
    const name = zips ? draft.name.replace(/(\.\w*)?$/, ".zip") : draft.name;
    const log = new ChangeLog(editor);
    const file = await this.write(step, [log, new MendGuard(editor)], name, zips);
    if (zips) return { file, ...log.summary(), resaved: `The file is now in ${name}` };
    if (log.changedRows === 0 && !log.rewraps)
      throw new FixRefusal(
        "Here that would take a guess, so nothing was changed. Correct each at its finding.",
      );
    return { file, ...log.summary() };
  }

  private async recode(): Promise<Fixed<Saved>> {
    const file = await this.save(this.draft.name, recoded(this.draft, this.file.index));
    return { file, changes: [], changedRows: 0, resaved: "The file is now plain text" };
  }

  private async rename(name: string): Promise<Fixed<Saved>> {
    if (name === this.draft.name) throw new FixRefusal("The file already has that name.");
    if (!/^[^/\\\p{C}]+$/u.test(name))
      throw new FixRefusal("Give a name, with no slash or line break in it.");
    return { file: await this.save(name, this.draft.open(0)), changes: [], changedRows: 0 };
  }

  private async split(taken: Taken): Promise<Fixed<Saved>> {
    const { draft, editor } = this;
    const { faults, records, unreadAt } = await this.faults(taken);
    if (unreadAt)
      throw new FixRefusal(
        `What is at line ${unreadAt} could not be read, and may hold records. Put that right first.`,
      );
    const write = (part: Part, name: string, watchers: Watcher[]): Promise<Saved> =>
      this.write((out) => editor.split(part, faults, this.followUp(out)), watchers, name);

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
    return { file, setAside, recordsSetAside, ...log.summary() };
  }

  private async merge(mended: Draft): Promise<Fixed<Saved>> {
    const { editor } = this;
    if (!editor.merge) throw new FixRefusal("Files of this type are sent separately, and need no merging.");
    const { report, index } = await this.check(mended, {});
    if (report.type !== this.file.type || report.counts.records === 0)
      throw new FixRefusal(`${mended.name} is not the same type of file as this one.`);
    // Its bytes may be in another encoding, so its rows are written anew.
    const rows = (await allRows(mended, index)).map((row) => newRow(wholeText(row, index.encoding), row));
    const { faults } = await this.faults();
    const log = new ChangeLog(editor);
    const file = await this.write((out) => editor.merge!(rows, faults, out), [log]);
    if (log.changedRows === 0) throw new FixRefusal(`This file already has every record of ${mended.name}.`);
    return { file, ...log.summary() };
  }

  private async faults(taken: Taken = {}): Promise<{ faults: Faults; records: number; unreadAt?: number }> {
    const list = new FaultList(this.file.index, taken);
    const { records } = (await this.check(this.draft, list)).report.counts;
    return { faults: list.faults(records), records, unreadAt: list.unreadAt };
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

  private write(
    step: Step,
    watchers: readonly Watcher[],
    name = this.draft.name,
    zips = false,
  ): Promise<Saved> {
    return this.save(name, rewrite(this.draft, this.file, step, watchers, name, zips));
  }

  private followUp(out: RowSink, targets = new Targets(this.file.index)): RowSink {
    return this.editor.followUp?.(out, targets) ?? out;
  }
}
