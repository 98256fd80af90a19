import type { ReactNode } from "react";
import { AssignForm } from "@/components/pends/assign-form";
import { NoteForm } from "@/components/pends/note-form";
import { Panel } from "@/components/ui/panel";
import { Time } from "@/components/ui/time";
import { can, type Actor } from "@/lib/server/auth/actor";
import { currentProgram } from "@/lib/server/partners/programs";
import { assignmentOf } from "@/lib/server/pends/assign";
import { listNotes } from "@/lib/server/pends/notes";
import { assign, leaveNote } from "./actions";

/** What the queue adds to an encounter's page. */

interface OnEncounter {
  actor: Actor;
  encounter: { crn: string; program: string };
}

export async function Assignee({ actor, encounter: { crn, program } }: OnEncounter): Promise<ReactNode> {
  const assignment = await assignmentOf(actor, crn, program);
  if (!assignment) return null;
  const { selection, partnerId, assignee, choices } = assignment;
  if (!can(actor, "correct", { program, partnerId }))
    return (
      <span className="text-sm text-muted">
        {assignee ? `Assigned to ${assignee.email}` : "Not assigned"}
      </span>
    );
  return (
    <AssignForm
      key={crn}
      choices={choices}
      current={assignee?.id ?? "nobody"}
      action={assign.bind(null, selection)}
    />
  );
}

export async function Notes({ actor, encounter: { crn, program } }: OnEncounter): Promise<ReactNode> {
  const { items, canAdd } = await listNotes(actor, crn, program);
  if (items.length === 0 && !canAdd) return null;
  const { timeZone } = await currentProgram(program);
  return (
    <Panel id="notes" title="Notes" note="Your plan and the state can read them">
      {items.length > 0 && (
        <ol className="divide-y not-last:border-b">
          {items.map(({ id, at, by, text }) => (
            <li key={id} className="px-4 py-2">
              <p className="text-sm wrap-anywhere whitespace-pre-wrap">{text}</p>
              <p className="text-xs wrap-anywhere text-muted">
                {by}, <Time at={at} zone={timeZone} />
              </p>
            </li>
          ))}
        </ol>
      )}
      {canAdd && <NoteForm key={crn} action={leaveNote.bind(null, crn, program)} />}
    </Panel>
  );
}
