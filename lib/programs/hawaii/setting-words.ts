import { AGENCY, DEADLINES, type SettingWords } from "@/lib/core/setting-words";

export const SETTING_WORDS: SettingWords = {
  [AGENCY]: {
    agencyName: ["Agency name", "The sponsor of the 834 and the payer of the 820."],
    senderId: ["Sender ID", "ISA06 and GS02 of the 834 and the 820."],
  },
  [DEADLINES]: {
    daysToSend: ["Days to send", "From the end of the month of service until a new encounter is late."],
    percentInTime: [
      "Share due in time",
      "The percentage of new encounters that must come within those days.",
    ],
    monthsToSend: ["Months to send", "From the end of the month of service until any encounter is too late."],
    mostPercentRejected: ["Share that may fail pre-syntax", "In percent. More than this rejects the file."],
    revenueCodesNeedingProcedure: [
      "Revenue codes that need a procedure",
      "On an outpatient bill, as in 0300-0319 0450.",
    ],
  },
  Sanctions: {
    percentUnresolved: [
      "Share unresolved",
      "The percentage of a file’s new encounters, still pended, at which it misses.",
    ],
    percentSanction: ["Sanction for a file", "In percent of the month’s capitation."],
    percentSanctionCap: ["Most for a month", "In percent of the same, for all of the month’s files."],
    daysToChallenge: ["Days to challenge", "From the notice of a sanction."],
    daysToDecideChallenge: ["Days to decide", "From the challenge."],
  },
};
