import { stageNames } from "@/lib/programs";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { VERDICT_STATUS } from "../ui/statuses";
import type { Status } from "../ui/tone";

type Stages = Record<SubmissionView["stage"], Status>;

const STAGE_STATUS: Stages = {
  uploaded: { label: "Uploaded", tone: "active" },
  validated: { label: "Validated", tone: "active" },
  processed: { label: "Processed", tone: "active" },
  final: { label: "Final", tone: "neutral" },
};

/** By the names that the program's state uses, where there is one program. */
export function stagesOf(program: string | undefined): Stages {
  const names = program ? stageNames(program) : {};
  const stages = Object.entries(STAGE_STATUS).map(([stage, { label, tone }]) => [
    stage,
    { label: names[stage] ?? label, tone },
  ]);
  return Object.fromEntries(stages) as Stages;
}

const WAITING_FOR: Record<NonNullable<SubmissionView["waitingFor"]>, string> = {
  cycle: "Waiting for the state’s next cycle",
  signature: "Waiting for the certifier’s signature",
  operator: "Waiting for the state’s operator",
  scan: "Waiting for the virus scan",
  retry: "Failed, and will be tried again",
};

export function waitOf({ waitingFor, held, started, stage, dryRun }: SubmissionView): string | null {
  if (held) return "On hold until the operator releases it";
  if (waitingFor) return WAITING_FOR[waitingFor];
  return stage === "validated" && !started && !dryRun ? "Waiting its turn, after earlier files" : null;
}

export const DRY_RUN_STATUS: Status = { label: "Dry run", tone: "waiting" };

export const DISPOSITION_STATUS: Record<NonNullable<SubmissionView["disposition"]>, Status> = {
  withdrawn: { label: "Withdrawn", tone: "neutral" },
  excluded: { label: "Excluded", tone: "bad" },
  superseded: { label: "Superseded", tone: "neutral" },
};

/** A file that never entered the ledger must not read as accepted. */
export function resultOf({ verdict, disposition, dryRun }: SubmissionView): Status | null {
  if (disposition) return DISPOSITION_STATUS[disposition];
  if (!verdict) return null;
  const { label, tone } = VERDICT_STATUS[verdict];
  return { label: dryRun ? `Would be ${label.toLowerCase()}` : label, tone };
}
