import { can, type Ability, type Actor } from "../auth/actor";
import type { Submission } from "../db/generated/client";

/** What can be done with a file until its turn in the ledger comes. */
export const FILE_ACTIONS = ["withdraw", "hold", "release", "exclude"] as const;
export type FileAction = (typeof FILE_ACTIONS)[number];

export function abilityFor(action: FileAction): Ability {
  return action === "withdraw" ? "submit" : "operate";
}

/** Why the file's state rules the action out, or null if it does not. */
export function obstacleTo(action: FileAction, file: Submission): string | null {
  if (file.dryRun) return "This is a dry run, so nothing of it will enter the ledger.";
  if (file.disposition) return `This file has already been ${file.disposition}.`;
  if (file.startedAt && file.tracked !== null) {
    return "This file's records have already been applied. Only a later file changes them now.";
  }
  if (file.verdict === "rejected") return "This file was rejected, so nothing of it will enter the ledger.";
  if (file.startedAt || file.stage === "processed" || file.stage === "final") {
    return "This file has already gone into the ledger. Only a void takes a claim back now.";
  }
  switch (action) {
    case "withdraw":
      return file.cycleId && "This file's cycle has started. Only the state's operator can stop it now.";
    case "hold":
      if (file.stage === "uploaded") return "A file can be held once it has been validated.";
      return file.heldAt && "This file is already on hold.";
    case "release":
      // A failing file waits for the operator too, but for a retry.
      return file.waitingFor === "operator" && !file.failure ? null : "This file is not on hold.";
    case "exclude":
      return null;
  }
}

export function actionsOn(actor: Actor, file: Submission): FileAction[] {
  return FILE_ACTIONS.filter((action) => can(actor, abilityFor(action), file) && !obstacleTo(action, file));
}
