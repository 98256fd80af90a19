import type { Demo } from "@/lib/core/demo";
import { withSchedules } from "@/lib/core/edits/settings";
import { TESTING_LETTER_KIND } from "@/lib/core/onboarding/letter";
import type { Program, Settings } from "@/lib/core/program";
import { PUBLISHED_KIND } from "@/lib/core/responses/published";
import { REJECTION_NOTICE_KIND } from "@/lib/core/responses/rejection-notice";
import { nameSettings, type SettingName, type SettingWords } from "@/lib/core/setting-words";
import { countSetting } from "@/lib/core/x12/companion/settings";

type Rules = (settings: Settings) => Omit<Program, "id" | "name">;

interface Entry {
  name: string;
  /** False for a rule book that no agency stands behind. */
  hasPortal: boolean;
  /** By stage, where the state has a name of its own for it. They are here so that a list of files loads no rule book. */
  stageNames?: Readonly<Record<string, string>>;
  /** Each is loaded on demand, so that a page or a command pays only for the one that it uses. */
  rules(): Promise<{ default: Rules }>;
  demo(): Promise<{ default: Demo }>;
  settings?(): Promise<{ DEFAULT_SETTINGS: Settings }>;
  settingWords?(): Promise<{ SETTING_WORDS: SettingWords }>;
}

const PROGRAMS: Readonly<Record<string, Entry>> = {
  arizona: {
    name: "Arizona",
    hasPortal: true,
    rules: () => import("./arizona"),
    demo: () => import("./arizona/demo"),
    settings: () => import("./arizona/settings"),
    settingWords: () => import("./arizona/setting-words"),
  },
  hawaii: {
    name: "Hawaii",
    hasPortal: true,
    rules: () => import("./hawaii"),
    demo: () => import("./hawaii/demo"),
    settings: () => import("./hawaii/settings"),
    settingWords: () => import("./hawaii/setting-words"),
  },
  hipaa: {
    name: "National rules only",
    hasPortal: false,
    rules: () => import("./hipaa"),
    demo: () => import("./hipaa/demo"),
  },
  illinois: {
    name: "Illinois",
    hasPortal: true,
    rules: () => import("./illinois"),
    demo: () => import("./illinois/demo"),
    settings: () => import("./illinois/settings"),
    settingWords: () => import("./illinois/setting-words"),
  },
  "new-york": {
    name: "New York",
    hasPortal: true,
    stageNames: { validated: "DOH Validated", processed: "DOH Processed" },
    rules: () => import("./new-york"),
    demo: () => import("./new-york/demo"),
    settings: () => import("./new-york/settings"),
    settingWords: () => import("./new-york/setting-words"),
  },
  ohio: {
    name: "Ohio",
    hasPortal: true,
    rules: () => import("./ohio"),
    demo: () => import("./ohio/demo"),
    settings: () => import("./ohio/settings"),
    settingWords: () => import("./ohio/setting-words"),
  },
  tennessee: {
    name: "Tennessee",
    hasPortal: true,
    rules: () => import("./tennessee"),
    demo: () => import("./tennessee/demo"),
    settings: () => import("./tennessee/settings"),
    settingWords: () => import("./tennessee/setting-words"),
  },
};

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
