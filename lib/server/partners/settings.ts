/** The agency's own identifiers and thresholds. Edits and the calendar have their own screens. */
import { z } from "zod";
import type { Settings } from "@/lib/core/program";
import type { SettingName } from "@/lib/core/setting-words";
import { defaultSettings, loadProgram, programName, settingNames } from "@/lib/programs";
import { audit, type Who } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { operatedProgram } from "../cycles/operator";
import { transaction } from "../db/client";
import { parseInput, Refusal } from "../refusal";
import { programSettings } from "./programs";

const ONE_SHORT_LINE = /^\P{Cc}{0,2000}$/u;

const VALUES = z.record(z.string(), z.string());
const FORM = z.object({ seen: VALUES, wanted: VALUES });

export interface Setting extends SettingName {
  name: string;
  value: string;
  byDefault: string;
}

export async function listSettings(program: string): Promise<Setting[]> {
  const changed = await programSettings(program);
  const defaults = await defaultSettings(program);
  return [...(await settingNames(program))].map(([name, words]) => ({
    name,
    ...words,
    value: changed[name] ?? defaults[name]!,
    byDefault: defaults[name]!,
  }));
}

/** Only what differs from what the form showed, so that it does not take back another operator's change. */
export async function changeOwnSettings(actor: Actor, named: string, form: unknown): Promise<void> {
  const program = operatedProgram(actor, named);
  const { seen, wanted } = parseInput(FORM, form);
  const changes = Object.entries(wanted).filter(([name, value]) => value.trim() !== seen[name]);
  const names = await settingNames(program);
  await changeSettings(actor, program, Object.fromEntries(changes)).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    const labelled = (words: string, name: string): string => names.get(name)?.label ?? words;
    throw new Refusal(error.status, error.message.replace(/^The setting (\w+)/, labelled));
  });
}

/** All or none. An empty value puts the default back. */
export async function changeSettings(who: Who, program: string, changes: Settings): Promise<void> {
  const defaults = await defaultSettings(program);
  await transaction(async (tx) => {
    for (const [name, given] of Object.entries(changes)) {
      if (!Object.hasOwn(defaults, name))
        throw new Refusal(422, `${programName(program)} has no setting "${name}".`);
      if (!ONE_SHORT_LINE.test(given))
        throw new Refusal(422, `The setting ${name} must be one line of at most 2,000 characters.`);
      const value = given.trim();
      await tx.programSetting.deleteMany({ where: { program, name } });
      if (value) await tx.programSetting.create({ data: { program, name, value } });
      const detail = `${name}: ${value || "back to its default"}`;
      await audit(tx, who, { action: "change-setting", owner: { program, partnerId: null }, detail });
    }
    // A value that kept the rule book from loading would stop every file and page of the program.
    await loadProgram(program, await programSettings(program, tx)).catch((error: Error) => {
      throw new Refusal(422, `${error.message}.`);
    });
  });
}
