import type { Flag } from "@/lib/core/edits/edit";
import type { EncounterEdit } from "@/lib/core/encounter/edit";
import type { Encounter } from "@/lib/core/encounter/encounter";
import { formatCents, formatDollars } from "@/lib/core/values/money";
import { kindOfReason, STATUS_REASONS } from "../codes";
import { duplicateKeys } from "../duplicates";
import { pathOf, transactionCodeOf } from "../kinds";
import { pends, RESUBMIT } from "./rule";

function checkTotal(
  encounter: Encounter,
  key: "charge" | "paid" | "copayment",
  name: string,
  flag: Flag<string>,
): void {
  const { lines, malformed } = encounter;
  const stated = encounter[key];
  if (typeof stated !== "number") return;
  // Details need a copayment only where the claim gave one by line, which a facility's bill does not.
  if (key === "copayment" && lines.every((line) => line.copayment === null || line.total !== undefined))
    return;
  let total = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    // An amount that is missing or cannot be read has a finding of its own. A copayment may be left out.
    const isFaulty = line[key] === null && (key === "paid" || malformed?.[pathOf(key, index)] !== undefined);
    if (isFaulty && !line.deniedByPlan) return;
    total += line[key] ?? 0;
  }
  if (total === stated) return;
  flag({
    at: `/${key}`,
    message: `The total ${name} amount is ${formatDollars(stated)}, but the details add up to ${formatDollars(total)}.`,
    expected: formatCents(total),
  });
}

const TOTALS = pends(
  "total",
  "A total is not the sum of the details",
  `Put the total or the details right, and ${RESUBMIT}. Revenue codes 0001, 0092 and 0095 count for nothing.`,
  (encounter, flag) => {
    checkTotal(encounter, "charge", "billed", flag);
    checkTotal(encounter, "paid", "reimbursed", flag);
    checkTotal(encounter, "copayment", "copayment", flag);
  },
);

/** An R may put right a pended adjustment, and any line but a void's may be denied. */
const REASONS = {
  N: {
    what: "a new encounter",
    kinds: [undefined, "denial"],
    wanted: "none, or one from 01 to 36 for a denial",
  },
  R: {
    what: "a resubmission",
    kinds: [undefined, "denial", "adjustment"],
    wanted: "none, or one from 01 to 55",
  },
  A: { what: "an adjustment", kinds: ["denial", "adjustment"], wanted: "one from 50 to 55" },
  V: { what: "a void", kinds: ["void"], wanted: "one from 70 to 73" },
};

const STATUS_REASON = pends(
  "status-reason",
  "The claim status reason is missing, unknown, or not for this transaction",
  "Give each detail of a void a reason from 70 to 73, and of an adjustment one from 50 to 55. Otherwise give one only for a denial.",
  (encounter, flag) => {
    const { what, kinds, wanted } = REASONS[transactionCodeOf(encounter)];
    for (let index = 0; index < encounter.lines.length; index++) {
      const reason = encounter.lines[index]!.statusReason ?? "";
      const isUnknown = reason !== "" && !STATUS_REASONS.has(reason);
      if (!isUnknown && (kinds as (string | undefined)[]).includes(kindOfReason(reason))) continue;
      flag({
        at: pathOf("statusReason", index),
        message: isUnknown
          ? `The reason "${reason}" is not in the state's table.`
          : `The reason is ${reason || "blank"}, but ${what} takes ${wanted}.`,
      });
    }
  },
);

export const DUPLICATE_LINE = pends(
  "duplicate-line",
  "The detail is a duplicate of an earlier one of the encounter",
  `Give the service one detail with all its units, or a modifier that sets it apart: ${RESUBMIT}.`,
  (encounter, flag) => {
    if (encounter.facility || encounter.lines.length === 1) return;
    const keys = duplicateKeys(encounter);
    for (const own of keys) {
      const first = keys.find(({ key }) => key === own.key)!;
      if (first === own) continue;
      flag({
        at: own.at,
        message: `It is a duplicate of detail ${first.line! + 1}, with the same ${own.rule.fields}.`,
      });
    }
  },
);

export const CLAIM_EDITS: readonly EncounterEdit[] = [
  TOTALS,
  { ...STATUS_REASON, checksVoids: true },
  { ...DUPLICATE_LINE, overridable: true },
];
