import { formedTypes } from "@/lib/core/sheet-forms/signs";
import { writeFormTemplate } from "@/lib/core/sheet-forms/template";
import { loadProgram } from "@/lib/programs";
import { saveFile } from "../exports/save-file";
import type { CheckSetup } from "./messages";

export async function saveTemplate(setup: CheckSetup, typeId: string, format: "csv" | "xlsx"): Promise<void> {
  const program = await loadProgram(setup.programId, setup.settings);
  const type = formedTypes(program.fileTypes).find(({ id }) => id === typeId);
  if (!type) throw new Error(`${program.name} has no template of this type.`);
  const bytes = await writeFormTemplate(type, format, setup.partner?.plan);
  saveFile(new Blob([bytes.slice()]), `${typeId}-template.${format}`);
}
