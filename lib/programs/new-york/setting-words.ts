import { type SettingWords } from "@/lib/core/setting-words";

export const SETTING_WORDS: SettingWords = {
  "The tracking file": {
    healthHomeType: [
      "Health Home provider type",
      "The type that a Health Home has in the list of providers.",
    ],
    monthsBetweenOutreach: [
      "Months between outreach",
      "Whole months from the end of one outreach segment to the next.",
    ],
  },
};
