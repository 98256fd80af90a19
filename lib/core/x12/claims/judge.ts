import type { Edit } from "../../edits/edit";
import type { Finding } from "../../edits/finding";
import type { Outcome } from "../../edits/report";
import { rulesOfFile } from "../../encounter/accept";
import { adjudicate, type Claim, type EncounterRules } from "../../encounter/adjudicate";
import { type Encounter, outcomeOf } from "../../encounter/encounter";
import { packOrigins } from "../../encounter/origins";
import type { CheckContext } from "../../file-type";
import type { Loop } from "../loop";
import { unlessUnsound } from "../segment";
import type { ClaimReading, Sender } from "../transaction";
import { ORIGINS, VALUES } from "./fields";

export interface JudgedClaim {
  claim: Claim;
  outcome: Outcome;
  findings: { edit: Edit; finding: Finding }[];
}

const NO_REFERENCE = {};

/** Maps the claims of one transaction set, and runs the encounter edits that the file alone can answer. */
export class ClaimJudge {
  private readonly sender: Sender | undefined;
  private readonly rules: EncounterRules;

  constructor(
    private readonly reading: ClaimReading,
    rules: EncounterRules,
    private readonly context: CheckContext,
    header: Loop,
  ) {
    this.rules = rulesOfFile(rules);
    this.sender = unlessUnsound(() => reading.sender(header));
  }

  /** Undefined where a syntax fault leaves the claim in doubt. */
  judge(loop: Loop): JudgedClaim | undefined {
    const { sender, reading, rules } = this;
    if (!sender || loop.broken) return undefined;
    const encounter = unlessUnsound(() => reading.map(loop, sender, VALUES));
    if (!encounter) return undefined;

    const claim = new TracedClaim(encounter, () => packOrigins(reading.map(loop, sender, ORIGINS)));
    const { asOf, plan } = this.context;
    const { status, findings } = adjudicate(rules, claim, { asOf, plan, reference: NO_REFERENCE });
    const editOf = (finding: Finding): Edit =>
      rules.encounterEdits.find(({ code }) => code === finding.code)!;
    return {
      claim,
      outcome: outcomeOf(status),
      findings: findings.map((finding) => ({ edit: editOf(finding), finding })),
    };
  }
}

/** Tracing origins costs more than mapping does, so it waits until they are asked for. */
class TracedClaim implements Claim {
  private traced: string | undefined;

  constructor(
    readonly encounter: Encounter,
    private readonly trace: () => string,
  ) {}

  get origins(): string {
    return (this.traced ??= this.trace());
  }
}
