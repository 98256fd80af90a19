import { checkFile } from "../check";
import { causeKey, type Finding, type Place, rejects } from "../edits/finding";
import type { CheckContext, CheckListener } from "../file-type";
import type { Program } from "../program";
import { readSource, rowOf } from "../source";
import { ChangeLog } from "./changes";
import type { Draft, SaveDraft } from "./draft";
import { type EditedFile, type Editor, type Field, FixRefusal, type Part } from "./editor";
import type { Fix, Fixed, Scope } from "./fix";
import { REWORDINGS } from "./rewordings";
import { allRows, rewrite, type Step } from "./rewrite";
import { newRow } from "./rows";
import { removeStep, rewordStep, setStep } from "./steps";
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
    const [row] = await readSource(index, this.draft.open, rowOf(index, place), 1);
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
        return { file: await this.save(fix.name, this.draft.open(0)), changes: [], changedRows: 0 };
      case "split":
        return this.split(fix.pends);
      case "merge":
        return this.merge(fix.mended);
    }
  }

  private async change(fix: Extract<Fix, { scope: Scope }>): Promise<Fixed<Saved>> {
    const { editor } = this;
    const targets = await this.targetsOf(fix.scope);
    const log = new ChangeLog(editor, (row) => targets.on(row.row)[0] ?? row);
    if (fix.kind === "reword") {
      const rewording = REWORDINGS.find(({ id }) => id === fix.rewording);
      if (!rewording) throw new Error(`There is no rewording "${fix.rewording}"`);
      return this.rewritten(rewordStep(editor, targets, rewording.reword), log);
    }
    const step = fix.kind === "set" ? setStep(editor, targets, fix.values) : removeStep(targets, log.removed);
    return this.rewritten((out) => step(editor.recount?.(out) ?? out), log);
  }

  private async mend(ids: readonly string[]): Promise<Fixed<Saved>> {
    const chosen = this.editor.mends.filter(({ id }) => ids.includes(id));
    const mends = chosen.map((mend) => ({ mend, targets: new Targets(this.file.index) }));
    await this.check({ finding: (found) => mends.find(({ mend }) => mend.mends(found))?.targets.add(found) });
    return this.rewritten((out) =>
      mends.reduceRight((next, { mend, targets }) => mend.rewrite(next, targets), out),
    );
  }

  private async split(pends: boolean): Promise<Fixed<Saved>> {
    const [records, rows] = [new Set<number>(), new Set<number>()];
    await this.check({
      finding: (found) => {
        if (found.severity === "warning" || !(pends || rejects(found.severity))) return;
        if (found.record) records.add(found.record);
        else rows.add(rowOf(this.file.index, found));
      },
      record: ({ number, rejectedFor }) => void (rejectedFor && records.add(number)),
    });
    const faults = {
      inRecord: (record: number) => records.has(record),
      onRow: (row: number) => rows.has(row),
    };
    const stepOf = (part: Part): Step => this.editor.split.bind(this.editor, part, faults);
    const { name } = this.draft;
    const otherName = this.editor.nameSetAside?.(name) ?? name.replace(/(\.[^.]*)?$/, "-set-aside$1");
    const setAside = await this.rewritten(stepOf("set-aside"), undefined, otherName);
    return { ...(await this.rewritten(stepOf("good"))), setAside: setAside.file };
  }

  private async merge(mended: Draft): Promise<Fixed<Saved>> {
    const { editor, file } = this;
    const { report, index } = await checkFile(this.program, mended.open(0), this.contextOf(mended));
    if (!editor.merge) throw new FixRefusal("Files of this type are sent separately, and need no merging.");
    if (report.type !== file.type)
      throw new FixRefusal(`${mended.name} is not the same type of file as this one.`);
    // Its bytes may be in another encoding, so its rows are written anew.
    const rows = (await allRows(mended, index)).map((row) => newRow(row.text, row));
    return this.rewritten((out) => editor.merge!(rows, out));
  }

  private async targetsOf(scope: Scope): Promise<Targets> {
    const targets = new Targets(this.file.index);
    if ("at" in scope) targets.add(scope.at);
    else await this.check({ finding: (found) => void (isWithin(scope, found) && targets.add(found)) });
    return targets;
  }

  private async check(listener: CheckListener): Promise<void> {
    await checkFile(this.program, this.draft.open(0), { ...this.contextOf(this.draft), listener });
  }

  private contextOf({ name }: Draft): CheckContext {
    return { ...this.file.context, fileName: name };
  }

  private async rewritten(
    step: Step,
    log = new ChangeLog(this.editor),
    name = this.draft.name,
  ): Promise<Fixed<Saved>> {
    const file = await this.save(name, rewrite(this.draft, this.file, step, log.written));
    return { file, changes: log.changes, changedRows: log.changedRows };
  }
}

function isWithin({ cause, sent }: Extract<Scope, { cause: string }>, finding: Finding): boolean {
  return causeKey(finding) === cause && (sent === undefined || sent === (finding.value ?? ""));
}
