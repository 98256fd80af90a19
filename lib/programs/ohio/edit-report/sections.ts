import type { Severity } from "@/lib/core/edits/finding";
import type { Section } from "@/lib/core/responses/sections";

/** The state's documents give the messages and their levels but no layout, so this one is ours. */

export const SUMMARY: Section = {
  id: "summary",
  title: "Summary",
  columns: [["Item", 24], ["Value"]],
  facts: true,
};

const FAULT_COLUMNS: Section["columns"] = [
  ["State's message", 49],
  ["Edit", 28],
  ["Line", 7],
  ["Column"],
  ["Field", 11],
  ["Value", 17],
  ["Expected", 10],
  ["What is wrong"],
  ["How to fix"],
];

const CLAIM_COLUMNS: Section["columns"] = [["Claim", 7], ["Claim ID", 17], ...FAULT_COLUMNS];

const HELD: Section = {
  id: "held",
  title: "Pended and denied claims",
  note: "Correct a pended claim online. Send a denied one again as a new claim.",
  columns: CLAIM_COLUMNS,
};

/** Where a finding is listed, in the report's order. */
export const LISTS: Readonly<Record<Severity, Section>> = {
  "reject-file": {
    id: "file",
    title: "Reasons for rejecting the file",
    note: "With any of these, nothing of the file is kept.",
    columns: FAULT_COLUMNS,
  },
  "reject-batch": {
    id: "batches",
    title: "Reasons for rejecting a batch",
    note: "No claim of these batches was kept. Correct them and send them again.",
    columns: FAULT_COLUMNS,
  },
  "reject-record": {
    id: "claims",
    title: "Reasons for rejecting a claim",
    note: "These claims were not kept. Correct them and send them again.",
    columns: CLAIM_COLUMNS,
  },
  deny: HELD,
  pend: HELD,
  warning: {
    id: "advisories",
    title: "Advisory messages",
    note: "These reject nothing.",
    columns: CLAIM_COLUMNS,
  },
};

export const FINDING_LISTS = [...new Set(Object.values(LISTS))];

export const TAKEN_IN: Section = {
  id: "taken-in",
  title: "Claims taken in",
  note: "Each has yet to be compared with the state's records. A take-back cites the CRN.",
  columns: [["Claim", 7], ["Claim ID", 17], ["Recipient ID"], ["CRN"]],
};

export const AFTER_PROCESSING: Section = {
  id: "processed",
  title: "Pended and denied in processing",
  note: HELD.note,
  columns: [["CRN", 12], ["Claim ID", 17], ["Effect"], ...FAULT_COLUMNS],
};

export const SECTIONS = [SUMMARY, ...FINDING_LISTS, TAKEN_IN, AFTER_PROCESSING];
