import { z } from "zod";
import { catalogue } from "@/lib/core/catalogue";
import {
  defaultSchedule,
  EFFECTS,
  MOST_PERIODS,
  scheduleProblem,
  settingName,
  writeSchedule,
} from "@/lib/core/edits/settings";
import type { EncounterEdit } from "@/lib/core/encounter/edit";
import type { Program } from "@/lib/core/program";
import { loadProgram } from "@/lib/programs";
import { type Actor, mustBeAble } from "../auth/actor";
import { chosenProgram, programSettings } from "../partners/programs";
import { notFound, parseInput, Refusal } from "../refusal";
import { shortText } from "../text";

const changeRequest = z.object({
  program: shortText.optional(),
  code: shortText,
  /** The setting as the operator last saw it. */
  seen: shortText.nullable(),
  /** Null for the default. */
  schedule: z
    .array(z.object({ from: shortText.nullable(), effect: z.enum(EFFECTS) }))
    .max(MOST_PERIODS)
    .nullable(),
  /** Added to the plans' notice. */
  note: shortText.trim().default(""),
});
export type ChangeRequest = z.input<typeof changeRequest>;

/** The program, the edit and its stored setting, on one side of a change. */
export interface Side {
  program: Program;
  edit: EncounterEdit;
  setting: string | null;
}

export interface Proposal {
  present: Side;
  proposed: Side;
  note: string;
}

export function changedMeanwhile(): Refusal {
  return new Refusal(
    409,
    "Someone else has changed this edit since you opened it. Look at how it stands now.",
  );
}

/** A change that this actor may make to this edit as it stands. */
export async function proposalOf(actor: Actor, request: unknown): Promise<Proposal> {
  const { program: chosen, code, seen, schedule, note } = parseInput(changeRequest, request, 422);
  const { id } = await chosenProgram(actor, chosen);
  mustBeAble(actor, "operate", { program: id, partnerId: null });

  const name = settingName(code);
  const { [name]: stored = null, ...others } = await programSettings(id);
  const sideOf = async (setting: string | null): Promise<Side> => {
    const program = await loadProgram(id, setting === null ? others : { ...others, [name]: setting });
    const edit = program.encounterEdits.find((each) => each.code === code);
    if (edit) return { program, edit, setting };
    if (!catalogue(program).has(code)) throw notFound("edit");
    throw new Refusal(
      422,
      "This is one of the file's own edits, which the format or the companion guide fixes.",
    );
  };

  const present = await sideOf(stored);
  if (stored !== seen) throw changedMeanwhile();
  const problem = schedule && scheduleProblem(present.edit, schedule);
  if (problem) throw new Refusal(422, problem);

  const written = schedule && writeSchedule(schedule);
  const setting = written === writeSchedule(defaultSchedule(present.edit)) ? null : written;
  if (setting === stored) throw new Refusal(422, "That is how the edit is set already.");
  return { present, proposed: await sideOf(setting), note };
}
