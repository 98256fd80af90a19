import type { DataSet, Edit } from "./edits/edit";
import type { EncounterEdit } from "./encounter/edit";
import { REFUSALS } from "./input/refusals";
import type { Program } from "./program";

export type CataloguedEdit = Edit & Pick<EncounterEdit, "replacementOnly" | "overridable" | "settledByState">;

/** Every edit that a program can raise, by code. */
export function catalogue({ encounterEdits, fileTypes }: Program): ReadonlyMap<string, CataloguedEdit> {
  const edits = [...encounterEdits, ...fileTypes.flatMap((fileType) => fileType.edits), ...REFUSALS];
  return new Map(edits.map((edit) => [edit.code, edit]));
}

/** The edits that did not run for want of this data. */
export function editsAwaitingPortal(program: Program, skipped: readonly DataSet[]): Edit[] {
  return [...catalogue(program).values()].filter(({ needs }) => needs && skipped.includes(needs));
}
