import { AGENCY, DEADLINES, type SettingWords } from "@/lib/core/setting-words";

export const SETTING_WORDS: SettingWords = {
  [AGENCY]: {
    pharmacyReceiverId: ["Pharmacy receiver ID", "880-K7 of a pharmacy batch. With none, none is checked."],
  },
  [DEADLINES]: {
    daysToSend: ["Days to send", "From the plan’s payment or denial until an encounter is late."],
  },
  "Claim types": {
    inpatientBillTypes: [
      "Inpatient hospital",
      "Bill types, by their first two digits. One in no list is outpatient.",
    ],
    longTermCareBillTypes: ["Long-term care", "Bill types, by their first two digits."],
    substanceUseBillTypes: [
      "Substance use prevention and recovery",
      "Bill types, by their first two digits.",
    ],
  },
  "The EUM score": {
    eumMonths: ["Months scored", "The months of service that a quarter’s score covers."],
    eumMonthsOfLag: ["Months of lag", "From their end to the quarter’s start."],
    eumThreshold: ["Threshold", "In percent, for a quarter with none of its own."],
  },
};
