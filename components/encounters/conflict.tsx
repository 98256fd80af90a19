"use client";

import type { ReactNode } from "react";
import { labelOf } from "@/lib/core/encounter/labels";
import { valueAt } from "@/lib/core/encounter/pointer";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { formatDay } from "../ui/format";
import { Panel } from "../ui/panel";
import { Table } from "../ui/table";
import { Time } from "../ui/time";
import { desk, keyOf } from "./desk";
import { encounterStatus } from "./encounter-status";
import { isCorrectableOnline } from "./failing-fields";
import { CAUSES } from "./timeline";
import { useCorrection } from "./use-correction";

const UNTOUCHED = <span className="font-normal text-muted">Not changed</span>;

/**
 * What has happened to the encounter since the user began to type. It shows however the page came to be read
 * again, so nobody saves over a change that they have not seen.
 */
export function Conflict({ zone }: { zone: string }): ReactNode {
  const { detail, draft, saving, save } = useCorrection();
  const since = draft ? detail.history.slice(draft.base.steps) : [];
  // The user's own save arrives a moment before its draft is cleared.
  if (!draft || since.length === 0 || saving) return null;

  const theirs = since.flatMap(({ changes }) => changes.map(({ path }) => path));
  const paths = [...new Set([...theirs, ...Object.keys(draft.changes)])];
  const shown = (value: unknown): string => formatDay(String(value ?? "")) || "Empty";
  const canSave = isCorrectableOnline(detail);
  return (
    <div data-conflict tabIndex={-1} className="rounded-lg ring-2 ring-waiting">
      <Panel title="This encounter changed before you saved" note="Nothing that you typed is lost">
        <ul role="list" className="space-y-1 px-4 py-3">
          {since.map((step, place) => (
            <li key={place}>
              <b className="font-semibold">{CAUSES[step.cause]}</b>
              {step.by && ` by ${step.by}`}, <Time at={step.at} zone={zone} />{" "}
              <Badge {...encounterStatus(step)} />
              {step.comment && <p className="border-l-2 pl-2 text-sm">{step.comment}</p>}
            </li>
          ))}
        </ul>
        {paths.length > 0 && (
          <Table label="Their changes and yours">
            <thead>
              <tr>
                <th>Field</th>
                <th>Before</th>
                <th>Theirs</th>
                <th>Yours</th>
              </tr>
            </thead>
            <tbody>
              {paths.map((path) => (
                <tr key={path}>
                  <th scope="row">{labelOf(path, detail.encounter)}</th>
                  <td>{shown(valueAt(draft.base.encounter, path))}</td>
                  <td>{theirs.includes(path) ? shown(valueAt(detail.encounter, path)) : UNTOUCHED}</td>
                  <td className="font-semibold">
                    {path in draft.changes ? shown(draft.changes[path]) : UNTOUCHED}
                  </td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
        <div className="flex flex-wrap items-center gap-2 border-t bg-sunken px-4 py-3 text-sm">
          <div role="alert" className="min-w-0 flex-1 basis-64">
            {draft.comment && <p>Your comment: {draft.comment}</p>}
            <p>
              {canSave
                ? "Saving keeps their changes, except in a field that you changed too."
                : `It is now ${detail.status}, and cannot be corrected online. If yours is still needed, have their change undone, or send the claim again in a file.`}
            </p>
          </div>
          <Button onClick={() => desk.setDraft(keyOf(detail), undefined)}>Discard mine</Button>
          {canSave && (
            <Button variant="primary" onClick={() => save("stay")}>
              Save mine on top
            </Button>
          )}
        </div>
      </Panel>
    </div>
  );
}
