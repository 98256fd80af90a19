"use client";

import { type ReactNode, useState } from "react";
import type { FileAction } from "@/lib/server/dispositions/rules";
import type { ActionResult } from "../shell/action-result";
import { Button } from "../ui/button";
import { ConfirmDialog } from "../ui/confirm-button";
import { Field } from "../ui/field";

const ACTIONS: Record<FileAction, { verb: string; effect: string; reason?: "optional" | "required" }> = {
  withdraw: {
    verb: "Withdraw",
    effect:
      "None of its claims will enter the ledger, and the CRNs in its acknowledgment will lapse. This cannot be undone, but you can send the same file again.",
  },
  hold: {
    verb: "Hold",
    effect:
      "It will be left out of every cycle until you release it. The plan’s later files go on without it, so a void of one of its claims will find no original.",
    reason: "optional",
  },
  release: {
    verb: "Release",
    effect: "It will go on as any other file does, with the next cycle if it needs one.",
  },
  exclude: {
    verb: "Exclude",
    effect:
      "None of its claims will enter the ledger. This cannot be undone, but the plan can send the same file again.",
    reason: "required",
  },
};

/** In place of the words about claims and CRNs. */
const TRACKED_EFFECTS: Partial<Record<FileAction, string>> = {
  withdraw:
    "None of its records will be processed. This cannot be undone, but you can send the same file again.",
  hold: "It will be left out of every cycle until you release it. The plan’s later files go on without it.",
  exclude:
    "None of its records will be processed. This cannot be undone, but the plan can send the same file again.",
};

const NO_FILE_OF_RECORD =
  "A file that it superseded does not come back, so the cycle gets nothing until another is sent.";
const RECORD_EFFECTS: Partial<Record<FileAction, string>> = {
  withdraw: NO_FILE_OF_RECORD,
  hold: "A file that the plan sends before the cut-off still supersedes it.",
  exclude: NO_FILE_OF_RECORD,
};

interface FileActionsProps {
  file: { id: string; name: string; tracked: boolean; forRecord: boolean };
  /** Those that this user may take now. */
  actions: readonly FileAction[];
  perform(id: string, action: FileAction, reason?: string): Promise<ActionResult<unknown>>;
}

/** The question outlasts its button, so that it can say why when a cycle has taken the file meanwhile. */
export function FileActions({ file, actions, perform }: FileActionsProps): ReactNode {
  const { id, name, tracked, forRecord } = file;
  const [asked, setAsked] = useState<FileAction>();
  if (actions.length === 0 && !asked) return null;
  return (
    <div className="flex flex-wrap items-center gap-2">
      {actions.map((action, place) => (
        // By place, so that the keyboard stays where it was when Hold becomes Release.
        <Button key={place} aria-haspopup="dialog" onClick={() => setAsked(action)}>
          {ACTIONS[action].verb}
          <span className="sr-only"> {name}</span>
        </Button>
      ))}
      {asked && (
        <ConfirmDialog
          title={`${ACTIONS[asked].verb} ${name}?`}
          confirm={`${ACTIONS[asked].verb} the file`}
          action={(form) => perform(id, asked, form.get("reason")?.toString())}
          onClose={() => setAsked(undefined)}
        >
          <p>{(tracked && TRACKED_EFFECTS[asked]) || ACTIONS[asked].effect}</p>
          {forRecord && RECORD_EFFECTS[asked] && <p className="font-medium">{RECORD_EFFECTS[asked]}</p>}
          {ACTIONS[asked].reason && <ReasonField required={ACTIONS[asked].reason === "required"} />}
        </ConfirmDialog>
      )}
    </div>
  );
}

function ReasonField({ required }: { required: boolean }): ReactNode {
  return (
    <Field label={`Reason${required ? "" : " (optional)"}. The plan reads it; name no member.`}>
      <textarea name="reason" required={required} maxLength={500} rows={3} className="control h-auto py-1" />
    </Field>
  );
}
