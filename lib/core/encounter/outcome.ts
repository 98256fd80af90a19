/** From findings to where each line, and so the claim, stands. */
import type { Finding } from "../edits/finding";
import {
  citesOriginal,
  type Encounter,
  isDisallowed,
  type ServiceLine,
  type Standing,
  VOID,
} from "./encounter";
import { lineAt } from "./pointer";

const APPROVED: Standing = Object.freeze({ status: "approved", deniedBy: null });
const PENDED: Standing = Object.freeze({ status: "pended", deniedBy: null });
const VOIDED: Standing = Object.freeze({ status: "voided", deniedBy: null });
const DENIED_BY_STATE: Standing = Object.freeze({ status: "denied", deniedBy: "state" });
const DENIED_BY_PLAN: Standing = Object.freeze({ status: "denied", deniedBy: "plan" });

export function holds({ severity }: Finding): boolean {
  return severity === "pend" || severity === "deny";
}

export function standingOfLines(encounter: Encounter, findings: readonly Finding[]): Standing[] {
  const { lines } = encounter;
  if (encounter.deniedByPlan) return lines.map(() => DENIED_BY_PLAN);
  if (!findings.some(holds)) return lines.map((line) => standingOf(encounter, line));

  const held = new Array<Standing | undefined>(lines.length).fill(undefined);
  for (const { severity, pointer = "" } of findings.filter(holds)) {
    const line = lineAt(pointer);
    const last = line ?? lines.length - 1;
    for (let index = line ?? 0; index <= last; index++) {
      if (held[index] !== DENIED_BY_STATE) held[index] = severity === "deny" ? DENIED_BY_STATE : PENDED;
    }
  }
  // A bill is paid as one, and half a replacement would count beside its original.
  if ((encounter.facility || citesOriginal(encounter)) && held.includes(PENDED)) held.fill(PENDED);
  return lines.map((line, index) => standingOf(encounter, line, held[index]));
}

function standingOf(encounter: Encounter, line: ServiceLine, held?: Standing): Standing {
  if (encounter.frequency === VOID) return held ?? VOIDED;
  return isDisallowed(encounter, line) ? DENIED_BY_PLAN : (held ?? APPROVED);
}

const PRECEDENCE = [PENDED, APPROVED, DENIED_BY_STATE, VOIDED];

export function standingOfClaim(lines: readonly Standing[]): Standing {
  for (const standing of PRECEDENCE) if (lines.includes(standing)) return standing;
  return DENIED_BY_PLAN;
}
