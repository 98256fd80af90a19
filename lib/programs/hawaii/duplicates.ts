import type { Edit } from "@/lib/core/edits/edit";
import { type Encounter, servicingProvider, VOID } from "@/lib/core/encounter/encounter";
import { SOURCE, TOTAL_REVENUE_CODE } from "./codes";
import { isDentalLine } from "./kinds";

/** What makes two services the same. The reader asks it of one file, and the ledger of all that came before. */

export interface DuplicateRule extends Edit {
  /** The fields that match, as they read after "the same". */
  fields: string;
}

function rule(kind: string, what: string, fields: string): DuplicateRule {
  return {
    code: `hi-duplicate-${kind}`,
    severity: "pend",
    title: `The ${what} is a duplicate`,
    fix: "If it was sent twice, void this encounter. If it is a separate service, correct what sets it apart, or override the edit.",
    source: SOURCE,
    fields,
  };
}

const PHARMACY = rule("pharmacy", "drug", "member, provider, date and first nine digits of the NDC");
const DENTAL = rule("dental", "dental service", "member, provider, procedure, modifier and begin date");
const UB_92 = rule("ub92", "facility's bill", "member, provider, bill type, total and dates");
const HCFA_1500 = rule("1500", "service", "member, provider, procedure, modifier, diagnosis and dates");

export const DUPLICATE_RULES: readonly DuplicateRule[] = [PHARMACY, DENTAL, UB_92, HCFA_1500];

/** Not one of the four, but found in the same two places. */
export const RECORD_ID_REUSED: Edit = {
  code: "hi-record-id-reused",
  severity: "pend",
  title: "The encounter record ID is a duplicate",
  fix: "Every record needs an ID of its own, a resubmission, void or adjustment too. Correct the ID online or, if the encounter was sent twice, void this one online.",
  source: SOURCE,
};

export interface DuplicateKey {
  rule: DuplicateRule;
  /** Equal for two services exactly when the rule calls them duplicates. It differs between rules. */
  key: string;
  /** The field to flag. */
  at: string;
  /** From 0. A facility's bill is compared as a whole. */
  line?: number;
}

/** A void has none, nor has what the plan denied, nor a service whose code or dates could not be read. */
export function duplicateKeys(encounter: Encounter): DuplicateKey[] {
  const { member, facility, lines, malformed } = encounter;
  if (encounter.deniedByPlan || encounter.frequency === VOID) return [];
  if (facility) {
    if (malformed?.["/facility/from"] !== undefined || malformed?.["/facility/to"] !== undefined) return [];
    const total = lines.findLast(({ revenueCode }) => revenueCode === TOTAL_REVENUE_CODE)?.total;
    const provider = servicingProvider(encounter, lines[0]!).stateId;
    const key = `U|${member.id}|${provider}|${facility.billType}|${total ?? encounter.charge}|${facility.from}|${facility.to}`;
    return [{ rule: UB_92, key, at: "/facility/from" }];
  }

  const keys: DuplicateKey[] = [];
  lines.forEach((service, line) => {
    const { procedure, ndc, modifiers, from, to } = service;
    if (service.deniedByPlan) return;
    const visit = `${member.id}|${servicingProvider(encounter, service).stateId}|${from}`;
    const at = `/lines/${line}/from`;
    if (encounter.form === "pharmacy") {
      if (ndc) keys.push({ rule: PHARMACY, key: `P|${visit}|${ndc.slice(0, 9)}`, at, line });
    } else if (procedure && isDentalLine(encounter, service)) {
      keys.push({ rule: DENTAL, key: `D|${visit}|${procedure}|${modifiers[0] ?? ""}`, at, line });
    } else if (procedure && malformed?.[`/lines/${line}/to`] === undefined) {
      const key = `M|${visit}|${to}|${procedure}|${modifiers[0] ?? ""}|${encounter.diagnoses[0]?.code}`;
      keys.push({ rule: HCFA_1500, key, at, line });
    }
  });
  return keys;
}
