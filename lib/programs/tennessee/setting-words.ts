import { AGENCY, type SettingWords } from "@/lib/core/setting-words";

export const SETTING_WORDS: SettingWords = {
  [AGENCY]: {
    agencyName: ["Agency name", "The sender’s name in a 277U, and its ID until there is a receiver ID."],
  },
};
