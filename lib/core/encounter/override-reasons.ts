import { listOf } from "../values/words";

export interface OverrideReason {
  /** Digits. */
  code: string;
  title: string;
}

/** No state prints its table of reasons, so these are ours. Stored overrides cite them: never reuse a code. */
export const OVERRIDE_REASONS: readonly OverrideReason[] = [
  { code: "10", title: "A separate service, as the medical record shows" },
  { code: "20", title: "Medically necessary, on the plan's review" },
  { code: "30", title: "Authorized by the plan beforehand" },
  { code: "40", title: "The other coverage had ended, or does not cover the service" },
  { code: "50", title: "The other payer was billed and did not answer" },
  { code: "60", title: "Directed by the state" },
  { code: "90", title: "Another reason, given in the comment" },
];

type Rules = { overrideReasons: readonly OverrideReason[] };

export function findReason({ overrideReasons }: Rules, code: string): OverrideReason | undefined {
  return overrideReasons.find((reason) => reason.code === code);
}

/** What is wrong with a reason code, if anything. */
export function reasonProblem(rules: Rules, code: string): string | undefined {
  if (findReason(rules, code)) return undefined;
  const codes = rules.overrideReasons.map((reason) => reason.code);
  return `Give a reason for the override: ${listOf(codes, "or")}.`;
}
