import type { ReactNode } from "react";
import type { DataSet } from "@/lib/core/edits/edit";
import { holdsClaims, recordNoun } from "@/lib/core/record-kinds";
import { countOf } from "@/lib/core/values/words";
import { editLabel } from "../encounters/edit-words";
import type { CheckResult } from "./messages";

export const DATA_NAMES: Record<DataSet, string> = {
  partners: "Your plan's registration",
  members: "Members and enrollment",
  providers: "Registered providers",
  codes: "Code lists",
  procedures: "Procedure rules",
  limits: "Benefit limits",
  history: "Earlier encounters",
};

/** The edits that a check in the browser cannot run. */
export function AwaitingEdits({
  awaiting,
  report: { type },
}: Pick<CheckResult, "awaiting" | "report">): ReactNode {
  const ofClaims = holdsClaims(type);
  const groups = Object.entries(ofClaims ? DATA_NAMES : { ...DATA_NAMES, history: "What earlier files said" })
    .map(([data, name]) => ({ name, edits: awaiting.filter(({ needs }) => needs === data) }))
    .filter(({ edits }) => edits.length > 0);
  if (groups.length === 0) return null;
  return (
    <details className="min-w-0 flex-1 basis-80 text-sm">
      <summary className="py-0.5">
        <span className="font-medium">{countOf(awaiting.length, "edit")} must wait for the portal.</span>{" "}
        <span className="block pl-3.5 text-muted">
          {groups.every(({ name }) => name === DATA_NAMES.partners)
            ? "Sign in to check that the file names your plan."
            : `They need the state’s records, so any ${recordNoun(type)} that passes here can still ${ofClaims ? "pend" : "be rejected"}.`}
        </span>
      </summary>
      <dl className="mt-2 space-y-2 pl-3.5">
        {groups.map(({ name, edits }) => (
          <div key={name}>
            <dt className="text-xs text-muted">{name}</dt>
            {edits.map(({ code, title }) => (
              <dd key={code}>{editLabel({ code, title })}</dd>
            ))}
          </div>
        ))}
      </dl>
    </details>
  );
}
