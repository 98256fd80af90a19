import { type Edit, toFinding } from "../edits/edit";
import { type Finding, rejects } from "../edits/finding";
import type { Outcome } from "../edits/report";
import { rulesOfFile } from "../encounter/accept";
import { adjudicate, type EncounterRules } from "../encounter/adjudicate";
import type { EncounterContext } from "../encounter/edit";
import { outcomeOf } from "../encounter/encounter";
import type { CheckContext, ReaderOutput } from "../file-type";
import { rejectCodeOf } from "./dictionary";
import type { Raised } from "./edits/declared";
import { shown } from "./edits/forms";
import { MOST_CLAIMS } from "./layouts";
import { claimIdField, toEncounter } from "./mapping";
import type { NotedClaim, NotedFinding, TransmissionNote } from "./notes";
import { TracedClaim } from "./origins";
import type { Tailoring } from "./rules";
import type { Scope, Transmission } from "./scope";

const NONE: readonly never[] = [];

export function withRejectCode(finding: Finding): NotedFinding {
  return Object.assign(finding, { ack: rejectCodeOf(finding) });
}

/** Gives each claim of a checked transmission its outcome, and passes on what was found. */
export class Judge {
  private readonly rules: EncounterRules;
  private readonly judging: EncounterContext;

  constructor(
    private readonly tailoring: Tailoring,
    rules: EncounterRules,
    { asOf, plan }: CheckContext,
    private readonly output: ReaderOutput,
  ) {
    this.rules = rulesOfFile(rules);
    this.judging = { asOf, plan, reference: {} };
  }

  /** The claims of a transmission that is not whole are rejected with their file, and have no finding. */
  judge({ shared, claims }: Transmission, isWhole: boolean): void {
    const { listener, tally } = this.output;
    const common = this.reportAll(shared.raised, claims[0]!);
    const noted: NotedClaim[] = [];
    for (const [index, claim] of claims.entries()) {
      // A record has room for thousands of claims, and each would be noted with all of these.
      const inherited =
        index < MOST_CLAIMS ? common : common.filter(({ severity }) => rejects(severity)).slice(0, 1);
      const findings = [...inherited, ...this.reportAll(claim.raised, claim)];
      const rejectedFor = findings.find(({ severity }) => rejects(severity));
      const outcome =
        rejectedFor || !isWhole ? this.reject(claim, rejectedFor) : this.accept(claim, findings);
      if (listener.note) noted.push(this.noteOf(claim, tally.records, outcome, findings));
    }
    listener.note?.(noteOf(shared, noted));
  }

  private reject(claim: Scope, rejectedFor: Finding | undefined): Outcome {
    const { listener, tally } = this.output;
    tally.add("rejected");
    listener.record?.({
      number: tally.records,
      outcome: "rejected",
      claim: null,
      rejected: {
        claimId: this.claimIdOf(claim),
        charge: soundCharge(claim),
        voids: claim.text("transactionCode") === "B2",
      },
      rejectedFor,
    });
    return "rejected";
  }

  private accept(scope: Scope, findings: NotedFinding[]): Outcome {
    const { rules, tailoring } = this;
    const { listener, tally } = this.output;
    const encounter = toEncounter(scope, tailoring);
    const claim = new TracedClaim(encounter, scope, tailoring);
    const adjudication = adjudicate(rules, claim, this.judging);
    for (const finding of adjudication.findings) {
      findings.push(
        this.report(
          rules.encounterEdits.find(({ code }) => code === finding.code)!,
          finding,
        ),
      );
    }
    const outcome = outcomeOf(adjudication.status);
    tally.add(outcome);
    listener.record?.({ number: tally.records, outcome, claim: { encounter, origins: claim.origins } });
    return outcome;
  }

  /** In the file's order, as findings of the next claim to be counted. */
  private reportAll(raised: Raised[], claim: Scope): readonly NotedFinding[] {
    if (raised.length === 0) return NONE;
    const claimId = this.claimIdOf(claim);
    return raised
      .sort(({ fault: { at: a } }, { fault: { at: b } }) => a.line - b.line || a.column - b.column)
      .map(({ edit, fault }) =>
        this.report(edit, { ...toFinding(edit, fault), ...(claimId && { claimId }) }),
      );
  }

  private report(edit: Edit, finding: Finding): NotedFinding {
    finding.record = this.output.tally.records + 1;
    const noted = withRejectCode(finding);
    this.output.report(edit, noted);
    return noted;
  }

  private claimIdOf(claim: Scope): string {
    return shown(claim.text(claimIdField(claim, this.tailoring)));
  }

  private noteOf(claim: Scope, record: number, outcome: Outcome, findings: NotedFinding[]): NotedClaim {
    return {
      record,
      outcome,
      claimId: this.claimIdOf(claim),
      prescriptionQualifier: shown(claim.text("prescriptionQualifier")),
      prescriptionNumber: shown(claim.text("prescriptionNumber")),
      findings,
    };
  }
}

/** An amount that is too long to be one is not added to any total. */
function soundCharge(claim: Scope): number {
  const due = claim.own("grossDue");
  return due && due.text.length <= due.field.width.D0 ? (claim.number("grossDue") ?? 0) : 0;
}

function noteOf(shared: Scope, claims: NotedClaim[]): TransmissionNote {
  return {
    kind: "transmission",
    reference: shown(shared.text("reference")),
    version: shown(shared.text("version")),
    transactionCode: shown(shared.text("transactionCode")),
    pharmacyQualifier: shown(shared.text("pharmacyQualifier")),
    pharmacyId: shown(shared.text("pharmacyId")),
    serviceDate: shown(shared.text("serviceDate")),
    readable: !shared.values.some(({ field, faulty }) => faulty && !field.segment),
    claims,
  };
}
