import type { ReactNode } from "react";
import { lineAt } from "@/lib/core/encounter/pointer";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import { editHref } from "../edits/edit-href";
import { Badge } from "../ui/badge";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { SEVERITY_STATUS } from "../ui/statuses";
import { editLabel, withFormDays } from "./edit-words";

function linePrefix(pointer: string = ""): ReactNode {
  const line = lineAt(pointer);
  return line !== undefined && <span className="font-normal text-muted">Service line {line + 1} · </span>;
}

export function EncounterFindings({ detail }: { detail: EncounterDetail }): ReactNode {
  const { findings, submissionId, citedAs, status, imported, program } = detail;
  return (
    <div className="space-y-4 p-4">
      <ul className="space-y-4">
        {findings.map(({ code, title, severity, message, fix, line, segment, pointer }, place) => (
          <li key={place} className="space-y-0.5">
            <h3 className="font-semibold">
              {linePrefix(pointer)}
              {editLabel({ code, title })} {severity !== "pend" && <Badge {...SEVERITY_STATUS[severity]} />}
            </h3>
            <p>{withFormDays(message)}</p>
            <p className="text-muted">{fix}</p>
            <p className="text-xs text-muted">
              <Link href={editHref(code, program)}>
                Edit <span className="font-mono">{code}</span>
              </Link>
              {!imported && (
                <>
                  {" · "}
                  <Link href={`/files/${submissionId}/source?segment=${segment ?? line}`}>
                    Line {formatCount(line)} of the original
                  </Link>
                </>
              )}
            </p>
          </li>
        ))}
      </ul>
      {status === "pended" && findings.some(({ replacementOnly }) => replacementOnly) && (
        <Notice tone="waiting" title="Only a replacement clears this pend">
          <p>It cannot be corrected online. To replace the claim:</p>
          <ol className="list-decimal pl-5">
            <li>Complete the claim in your own system.</li>
            <li>
              Give it frequency code 7 (CLM05-3), and cite <b className="font-mono">{citedAs}</b> as the
              original claim (REF*F8 in loop 2300).
            </li>
            <li>Send it in a new file. This encounter then shows as replaced.</li>
          </ol>
          <p>
            Where your plan may not send replacements, void it with frequency code 8 and send the claim again
            as a new one.
          </p>
        </Notice>
      )}
    </div>
  );
}
