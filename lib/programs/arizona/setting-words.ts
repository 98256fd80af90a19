import { AGENCY, DEADLINES, type SettingWords } from "@/lib/core/setting-words";

export const SETTING_WORDS: SettingWords = {
  [AGENCY]: {
    agencyName: ["Agency name", "The receiver’s and the payer’s name."],
    agencyTaxId: ["Agency tax ID", "Their ID, in loops 1000B and 2010BB."],
    receiverId: ["Receiver ID", "ISA08, GS03 of an ordinary file, and a pharmacy batch’s receiver."],
    deniedReceiverId: ["Receiver of denied claims", "GS03 of a denied file."],
    partialReceiverId: ["Receiver of partial claims", "GS03 of a partly disallowed 837I."],
    behavioralHealthId: [
      "Behavioral health ID",
      "What a regional authority sends as its plan ID in loop 1000A.",
    ],
    claimsPhone: ["Claims phone", "The 835’s business contact, in ten digits."],
    claimsTollFreePhone: ["Toll-free claims phone", "That contact’s second number."],
  },
  [DEADLINES]: {
    vaccineFeeCap: ["Vaccine fee cap", "The most that may be reported for giving a vaccine, in dollars."],
    voidsClose: ["Online voids close at", "As HH:MM, on a month’s first Wednesday."],
    voidsReopen: ["Online voids reopen at", "As HH:MM, on the next Wednesday."],
  },
  "The withhold file": {
    fiscalYearStarts: ["Fiscal year’s first month", "From 1 to 12."],
    stateOnlyServices: [
      "State-only services",
      "Procedure and revenue codes that Title XIX does not pay for.",
    ],
  },
};
