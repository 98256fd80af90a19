import type { Demo } from "@/lib/core/demo";
import type { RuleBook, Settings } from "@/lib/core/program";
import type { SettingWords } from "@/lib/core/setting-words";

export type Rules = (settings: Settings) => RuleBook;

export interface Entry {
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

/** By ID, which is also the name of its folder. */
export const PROGRAMS: Readonly<Record<string, Entry>> = {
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
