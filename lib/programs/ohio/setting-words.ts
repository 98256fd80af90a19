import { AGENCY, type SettingWords } from "@/lib/core/setting-words";

export const SETTING_WORDS: SettingWords = {
  [AGENCY]: {
    agencyName: ["Agency name", "The payer’s name in a 276, and the sender’s in a 277U."],
    agencyTaxId: ["Agency tax ID", "The payer’s nine digits in the 835 and the 820. Zeros stand for none."],
    receiverId: ["Receiver ID", "ISA08, GS03, the receiver in loop 1000B, and the payer in a 276."],
    supportPhone: ["Support phone", "The 835’s technical contact, in ten digits."],
    capitationSenderId: ["Sender of the 820", "ISA06 and GS02."],
  },
  "NSF files": {
    nsfTargetSystemColumns: ["Target system", "Where in AA0 the H must be. With none, it is not checked."],
    nsfRunDateColumns: ["File’s date", "Columns of AA0. The creation date is at 213-220."],
    nsfProviderColumns: ["Batch’s provider number", "Columns of BA0."],
    nsfHmoColumns: ["Plan’s provider number", "Columns of CA0. Samples have it at 213-227."],
    nsfCountyHmoColumns: ["Plan’s county number", "Columns of CA0. It need only be there."],
    nsfRecipientColumns: ["Recipient ID", "Columns of DA0."],
    nsfActionColumns: ["Resubmission code", "Columns of EA0 that mark a replacement, take-back or delete."],
    nsfOriginalColumns: ["Cited CRN", "Columns of EA0."],
    nsfLineProviderColumns: ["Line’s provider number", "Columns of FA0."],
    nsfReplaceCode: ["Code of a replacement", "Leading zeros do not count."],
    nsfTakeBackCode: ["Code of a take-back", "Leading zeros do not count."],
    nsfDeleteCode: ["Code of a delete", "Leading zeros do not count."],
    nsfCheckDigit: [
      "Provider check digit",
      "off, or luhn for Luhn’s formula. The state’s own method is not public.",
    ],
    nsfMostPayers: ["Most payers", "DA0 records in a claim."],
    nsfDeliveryProcedures: ["Procedures of a delivery", "Codes and ranges, with commas between."],
    nsfDeliveryDiagnoses: [
      "Diagnoses of a delivery",
      "How they begin: codes and ranges, with commas between.",
    ],
  },
  "UB-92 files": {
    ub92PlanIdColumns: [
      "Trading partner number",
      "A record and its columns. Where that is blank, the submitter EIN must be the plan’s tax ID.",
    ],
    ub92ActionColumns: ["Marker", "Where a replacement, take-back or delete is marked."],
    ub92OriginalColumns: ["Cited CRN", "Like the marker, in record 20, 30, 31, 40, 41, 70, 80 or 91."],
    ub92ReplaceCode: ["Marker of a replacement", "A type of bill that ends in 7 is always one."],
    ub92TakeBackCode: ["Marker of a take-back", "A type of bill that ends in 8 is always one."],
    ub92DeleteCode: ["Marker of a delete", "For a claim that is pended or denied."],
    ub92CheckDigit: [
      "Provider check digit",
      "off, or luhn for Luhn’s formula. The state’s own method is not public.",
    ],
  },
};
