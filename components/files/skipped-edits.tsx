import type { ReactNode } from "react";
import type { DataSet, Edit } from "@/lib/core/edits/edit";
import { editLabel } from "../encounters/edit-words";
import { DATA_NAMES } from "../precheck/awaiting-edits";
import { Notice } from "../ui/notice";

/** The lists that the state had not loaded when a file was processed, so that a clean result is not overrated. */
export function SkippedEdits({
  skipped,
  edits,
}: {
  skipped: readonly DataSet[];
  edits: readonly Edit[];
}): ReactNode {
  if (skipped.length === 0) return null;
  return (
    <Notice tone="neutral">
      <details>
        <summary className="py-0.5">
          <span className="font-semibold">Some of the state’s lists were not loaded:</span>{" "}
          {skipped.map((data) => DATA_NAMES[data].toLowerCase()).join("; ")}. Where a list was missing, values
          were checked for their shape only.
        </summary>
        <dl className="mt-2 space-y-2 pl-3.5">
          {skipped.map((data) => (
            <div key={data}>
              <dt className="text-xs text-muted">Edits that need {DATA_NAMES[data].toLowerCase()}</dt>
              {edits
                .filter(({ needs }) => needs === data)
                .map((edit) => (
                  <dd key={edit.code}>{editLabel(edit)}</dd>
                ))}
            </div>
          ))}
        </dl>
      </details>
    </Notice>
  );
}
