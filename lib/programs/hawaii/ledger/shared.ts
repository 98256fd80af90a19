import type { EncounterEdit, Progress } from "@/lib/core/encounter/edit";
import type { Encounter } from "@/lib/core/encounter/encounter";

/** The same edit, silent on some fields. */
export function except(
  edit: EncounterEdit,
  isExempt: (path: string, encounter: Encounter, progress: Progress) => boolean,
): EncounterEdit {
  return {
    ...edit,
    check(encounter, flag, context, progress) {
      edit.check(
        encounter,
        (fault) => isExempt(fault.at, encounter, progress) || flag(fault),
        context,
        progress,
      );
    },
  };
}

/** A blank or malformed value has its finding already, and is in none of the state's lists. */
export function onSoundFields(edit: EncounterEdit): EncounterEdit {
  return except(edit, (path, _encounter, progress) => progress.isFaulty(path));
}

export function withCode(edits: readonly EncounterEdit[], code: string): EncounterEdit {
  const edit = edits.find((each) => each.code === code);
  if (!edit) throw new Error(`There is no edit ${code}`);
  return edit;
}
