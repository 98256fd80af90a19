import type { ReactNode } from "react";
import type { DataSet, Edit } from "@/lib/core/edits/edit";
import { CODE_SET_NAMES } from "@/lib/core/encounter/code-lists";
import type { CodeSet } from "@/lib/core/encounter/reference";
import { listOf } from "@/lib/core/values/words";
import { editLabel } from "../encounters/edit-words";
import { DATA_NAMES } from "../precheck/awaiting-edits";
import { Notice } from "../ui/notice";

/** The lists that the state had not loaded when a file was processed, so that a clean result is not overrated. */
export function SkippedEdits({
  skipped,
  missingLists,
  edits,
}: {
  skipped: readonly DataSet[];
  missingLists: readonly CodeSet[];
  edits: readonly Edit[];
}): ReactNode {
  if (skipped.length === 0) return null;
  const sets = missingLists.map((set) => CODE_SET_NAMES[set]);
  const isPartial = (data: DataSet): boolean => data === "codes" && sets.length > 0;
  const nameOf = (data: DataSet): string =>
    isPartial(data)
      ? `the ${listOf(sets, "and")} ${sets.length > 1 ? "lists" : "list"}`
      : DATA_NAMES[data].toLowerCase();
  return (
    <Notice tone="neutral">
      <details>
        <summary className="py-0.5">
          <span className="font-semibold">Some of the state’s lists were not loaded:</span>{" "}
          {skipped.map(nameOf).join("; ")}. Where a list was missing, values were checked for their shape
          only.
        </summary>
        <dl className="mt-2 space-y-2 pl-3.5">
          {skipped.map((data) => (
            <div key={data}>
              <dt className="text-xs text-muted">
                {isPartial(data)
                  ? `Edits that passed over any code of ${nameOf(data)}`
                  : `Edits that need ${nameOf(data)}`}
              </dt>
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
