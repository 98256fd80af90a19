/** What must be sent, and the counts that say how much was. */
import { sum } from "../../values/money";
import { countOf, inSentence, listOf } from "../../values/words";
import { type FieldKey, FIELDS, GROUP_KEYS, type GroupKey, GROUPS, titleOf } from "../dictionary";
import { type TransactionCode, VERSION_NAMES, type Version } from "../field";
import { MOST_CLAIMS } from "../layouts";
import type { Part } from "../part";
import type { ReadingRules } from "../rules";
import type { Scope, Transmission } from "../scope";
import { type Raise, SYNTAX } from "./declared";

const OF_ANY: readonly FieldKey[] = [
  "prescriptionQualifier",
  "prescriptionNumber",
  "productQualifier",
  "productId",
];
const OF_BILLING: readonly FieldKey[] = ["cardholderId", ...OF_ANY, "quantity", "daysSupply", "grossDue"];
const REQUIRED: Readonly<Record<TransactionCode, readonly FieldKey[]>> = {
  B1: OF_BILLING,
  B2: OF_ANY,
  B3: OF_BILLING,
};

export function requiredFields(
  { requires }: Pick<ReadingRules, "requires">,
  code: TransactionCode,
): FieldKey[] {
  return [...REQUIRED[code], ...(requires?.[code] ?? [])];
}

const OF_REPETITION: Readonly<Partial<Record<GroupKey, readonly FieldKey[]>>> = {
  payments: ["paidQualifier", "amountPaid"],
  shares: ["shareQualifier", "share"],
  otherAmounts: ["otherAmountQualifier", "otherAmount"],
  ingredients: ["ingredientQualifier", "ingredientId", "ingredientQuantity"],
  diagnoses: ["diagnosisQualifier", "diagnosis"],
};

interface Counted {
  key: GroupKey;
  count: FieldKey;
  required: readonly FieldKey[];
  inner: Counted[];
}

function countedWithin(within: GroupKey | undefined): Counted[] {
  return GROUP_KEYS.flatMap((key) => {
    const { count } = GROUPS[key];
    if (!count || GROUPS[key].within !== within || key === "rejects" || key === "messages") return [];
    return { key, count, required: OF_REPETITION[key] ?? [], inner: countedWithin(key) };
  });
}

const OF_CLAIM = countedWithin(undefined);

type Wanted = ReadonlyMap<string, readonly FieldKey[]>;

/** Each check raises nothing about what is already at fault. */
export class Completeness {
  private readonly versions: readonly Version[];
  private readonly ofTransmission: Wanted;
  private readonly ofClaim: Wanted;

  constructor(
    private readonly rules: Pick<ReadingRules, "versions" | "requires" | "countsPayersThatPaid">,
    private readonly raise: Raise,
  ) {
    const wanted = (ofClaim: boolean): Wanted =>
      new Map(
        Object.keys(REQUIRED).map((code) => [
          code,
          requiredFields(rules, code as TransactionCode).filter(
            (key) => (FIELDS[key].segment?.of === "claim") === ofClaim,
          ),
        ]),
      );
    this.versions = rules.versions ?? ["51", "D0"];
    this.ofTransmission = wanted(false);
    this.ofClaim = wanted(true);
  }

  checkTransmission({ shared, claims }: Transmission, code: string): void {
    shared.doubt.raised = false;
    const version = shared.text("version");
    if (!this.versions.includes(version as Version)) {
      const taken = this.versions.map((each) => `${each} (${VERSION_NAMES[each]})`);
      const expected = listOf(taken, "or");
      const message = `The transmission's version is ${version}, but the program takes ${expected}.`;
      this.raise(SYNTAX.version, { at: shared.at("version"), message, expected });
    }

    shared.doubt.raised = false;
    const count = shared.number("transactionCount");
    if (count !== claims.length || count > MOST_CLAIMS) {
      const has = countOf(claims.length, "claim");
      this.raise(SYNTAX.count, {
        at: shared.at("transactionCount"),
        ...(claims.length > MOST_CLAIMS
          ? { message: `The transmission has ${has}, but can have ${MOST_CLAIMS}.`, fix: "Split it in two." }
          : {
              message: `The transaction count is ${count}, but the transmission has ${has}.`,
              expected: String(claims.length),
            }),
      });
    }
    for (const key of this.ofTransmission.get(code) ?? []) this.require(shared, key);
  }

  checkClaim(claim: Scope, code: string): void {
    for (const key of this.ofClaim.get(code) ?? []) this.require(claim, key);
    if (claim.own("prescriberId")?.text) this.require(claim, "prescriberQualifier");
    for (const group of OF_CLAIM) this.checkGroup(claim, claim, group);
  }

  private require(part: Part, key: FieldKey): void {
    part.doubt.raised = false;
    if (part.has(key)) return;
    const { segment, reject } = FIELDS[key];
    if (!segment || part.hasSegment(segment.key)) {
      return this.raise(SYNTAX.fieldMissing, {
        at: part.at(key),
        message: `${titleOf(key)} is missing.`,
        ack: reject,
      });
    }
    this.raise(SYNTAX.segmentMissing, {
      at: part.atSegment(segment.key),
      message: `The ${inSentence(segment.name)} segment (AM${segment.id}) is missing, and with it the ${inSentence(titleOf(key))}.`,
      ack: segment.reject,
    });
  }

  private checkGroup(claim: Scope, owner: Part, { key, count, required, inner }: Counted): void {
    owner.doubt.raised = false;
    const repetitions = owner.groups(key);
    const { length } = repetitions;
    if (length === 0 && !owner.own(count)) return;
    const stated = owner.number(count);
    if (stated === null) {
      if (length > 0 && !this.needsNoCount(claim, key)) this.require(owner, count);
    } else if (stated !== length && !this.isCountedOtherwise(claim, key, stated)) {
      this.raise(SYNTAX.count, {
        at: owner.at(count),
        message: `${titleOf(count)} is ${stated}, but the claim sends ${countOf(length, GROUPS[key].noun)} there.`,
        expected: String(length),
        ack: GROUPS[key].miscounted,
      });
    }
    for (const repetition of repetitions) {
      for (const each of required) this.require(repetition, each);
      for (const group of inner) this.checkGroup(claim, repetition, group);
    }
  }

  /** Version 5.1 has one clarification code and no count of them, and the payers that paid need counting only once. */
  private needsNoCount(claim: Scope, key: GroupKey): boolean {
    if (key !== "payments") return key === "clarifications";
    return claim
      .groups("payers")
      .some((payer) => this.isCountedOtherwise(claim, key, payer.number("paymentCount") ?? NaN));
  }

  private isCountedOtherwise(claim: Scope, key: GroupKey, stated: number): boolean {
    const payers = claim.groups("payers");
    // A segment for each payer may count only its own, or those so far.
    const later = claim.laterPayerCounts ?? [];
    if (key === "payers")
      return [stated + sum(later, (count) => count), later.at(-1)].includes(payers.length);
    if (key !== "payments" || !this.rules.countsPayersThatPaid) return false;
    return stated === payers.filter((payer) => payer.groups("payments").length > 0).length;
  }
}
