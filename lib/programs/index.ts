import type { Demo } from "@/lib/core/demo";
import { withSchedules } from "@/lib/core/edits/settings";
import { TESTING_LETTER_KIND } from "@/lib/core/onboarding/letter";
import type { Program, Settings } from "@/lib/core/program";
import { PUBLISHED_KIND } from "@/lib/core/responses/published";
import { REJECTION_NOTICE_KIND } from "@/lib/core/responses/rejection-notice";
import { nameSettings, type SettingName } from "@/lib/core/setting-words";
import { countSetting } from "@/lib/core/settings";
import { type Entry, PROGRAMS, type Rules } from "./list";

export const PROGRAM_IDS: readonly string[] = Object.keys(PROGRAMS);
export const PORTAL_PROGRAM_IDS: readonly string[] = PROGRAM_IDS.filter((id) => entry(id).hasPortal);
export const DEFAULT_PROGRAM_ID = "hipaa";

export function isProgramId(text: string): boolean {
  return PROGRAM_IDS.includes(text);
}

export function programName(id: string): string {
  return entry(id).name;
}

export function stageNames(id: string): Readonly<Record<string, string>> {
  return PROGRAMS[id]?.stageNames ?? {};
}

/** Every request and every batch asks for its program, and settings seldom change. */
const LOADED = new Map<string, Program>();
const MOST_LOADED = 50;

export async function loadProgram(id: string, settings: Settings = {}): Promise<Program> {
  const key = JSON.stringify([id, Object.entries(settings).sort()]);
  const known = LOADED.get(key);
  if (known) return known;

  const program = programOf(id, (await entry(id).rules()).default, settings);
  if (LOADED.size === MOST_LOADED) LOADED.clear();
  LOADED.set(key, program);
  return program;
}

/** For a bundle that has one program's rules in hand. */
export function programOf(id: string, rules: Rules, settings: Settings): Program {
  const declared = rules(settings);
  return {
    id,
    name: programName(id),
    ...declared,
    mailboxDays: "mailboxDays" in settings ? countSetting(settings, "mailboxDays") : declared.mailboxDays,
    encounterEdits: withSchedules(declared.encounterEdits, settings),
    responseKinds: [
      ...declared.responseKinds,
      ...(declared.mailings ?? []).flatMap(({ kinds }) => kinds),
      ...(declared.testing ? [TESTING_LETTER_KIND] : []),
      PUBLISHED_KIND,
      REJECTION_NOTICE_KIND,
    ],
  };
}

/** Each setting that the operator can change by name, with its default. */
export async function defaultSettings(id: string): Promise<Settings> {
  const { testing, mailboxDays = 0 } = await loadProgram(id);
  const own = (await entry(id).settings?.())?.DEFAULT_SETTINGS;
  return { ...own, ...testing?.defaults, mailboxDays: String(mailboxDays) };
}

export async function settingNames(id: string): Promise<Map<string, SettingName>> {
  const own = (await entry(id).settingWords?.())?.SETTING_WORDS;
  return nameSettings(Object.keys(await defaultSettings(id)), own);
}

export async function loadDemo(id: string): Promise<Demo> {
  return (await entry(id).demo()).default;
}

function entry(id: string): Entry {
  if (!isProgramId(id)) throw new Error(`There is no program "${id}"`);
  return PROGRAMS[id]!;
}
