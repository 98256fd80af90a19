/** By group and then by setting, in the order shown: its plain name, and what it does. */
export type SettingWords = Readonly<Record<string, Readonly<Record<string, Words>>>>;

type Words = readonly [label: string, about: string];

export interface SettingName {
  group: string;
  label: string;
  about: string;
}

export const AGENCY = "The agency";
export const DEADLINES = "Deadlines and thresholds";

/** For the settings that several programs have. A program's own words take their place. */
const SHARED: SettingWords = {
  [AGENCY]: {
    agencyName: ["Agency name", "As it stands in responses and findings."],
    agencyTaxId: ["Agency tax ID", "Nine digits, as the payer’s ID."],
    receiverId: ["Receiver ID", "ISA08, GS03 and the receiver in loop 1000B. With none, none is checked."],
    agencyStreet: ["Street address", "The payer’s, in the 835."],
    agencyCity: ["City", "The payer’s, in the 835."],
    agencyZip: ["ZIP code", "The payer’s, in the 835."],
    supportEmail: ["Support email", "The 835’s technical contact."],
  },
  [DEADLINES]: {
    daysToSend: ["Days to send", "From the last date of service until an encounter is late."],
    daysToClearPend: ["Days to clear a pend", "From first pending until it is overdue."],
    mailboxDays: ["Days in the mailbox", "Older responses are erased within the hour. 0 is for ever."],
  },
  "Testing a new partner": {
    testFiles: ["Test files needed", "Of each type, that meet every step."],
    testLeastRecords: ["Least records", "In a test file that counts."],
    testMostRecords: ["Most records", "In a test file that counts. 0 is no limit."],
    testFilesPerDay: ["Files a day", "Of each type, that can count. 0 is no limit."],
    testClaimMonths: ["Oldest test claim", "In months from its first service. 0 is no limit."],
    testPercentPassing: ["Share that must pass", "In percent: neither rejected nor pended."],
    testPercentDenied: ["Share that may be denied", "In percent of those that pass."],
  },
};

/** In the order shown. One that has no words goes by its own name, last. */
export function nameSettings(names: readonly string[], own: SettingWords = {}): Map<string, SettingName> {
  const named = new Map<string, SettingName>();
  for (const group of new Set([...Object.keys(SHARED), ...Object.keys(own)])) {
    for (const [name, [label, about]] of Object.entries({ ...SHARED[group], ...own[group] }))
      if (names.includes(name)) named.set(name, { group, label, about });
  }
  for (const name of names) if (!named.has(name)) named.set(name, { group: "Other", label: name, about: "" });
  return named;
}
