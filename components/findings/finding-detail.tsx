import type { ReactNode } from "react";
import type { Cause } from "@/lib/core/edits/finding";
import { severityWords } from "@/lib/core/record-kinds";
import { GuideLink } from "../guide/guide-link";
import { Badge } from "../ui/badge";
import { Fact, Facts } from "../ui/facts";
import { formatCount, showControls } from "../ui/format";
import { Link } from "../ui/link";
import { SEVERITY_STATUS } from "../ui/statuses";
import type { ShownFinding } from "./checked-file";

interface FindingDetailProps {
  program: string;
  type: string | null;
  cause: Cause;
  finding: ShownFinding;
  /** The controls that step through the findings. */
  children: ReactNode;
}

export function FindingDetail({ program, type, cause, finding, children }: FindingDetailProps): ReactNode {
  const { field, fieldName, loop, value, expected, missing, claimId, encounterHref, cell } = finding;
  return (
    <div className="flex-1 space-y-3 p-4">
      <div className="flex flex-wrap items-center gap-2">
        <Badge {...SEVERITY_STATUS[finding.severity]} label={severityWords(finding.severity, type)} />
        <span className="mr-auto text-sm text-muted">
          Line {formatCount(finding.line)}, column {formatCount(finding.column)}
        </span>
        {children}
      </div>
      <p aria-live="polite" className="text-lg font-semibold">
        {showControls(finding.message)}
      </p>
      <Facts>
        {cell?.row && (
          <Fact label="In the spreadsheet">
            Row {formatCount(cell.row)}
            {cell.column && `, column ${cell.column}`}
          </Fact>
        )}
        {(field || fieldName) && (
          <Fact label="Field">
            {fieldName} <span className="font-mono text-sm text-muted">{[loop, field].join(" ").trim()}</span>
          </Fact>
        )}
        {(missing || value !== undefined) && (
          <Fact label="Sent">
            {value ? <span className="font-mono whitespace-pre-wrap">{showControls(value)}</span> : "Nothing"}
          </Fact>
        )}
        {expected !== undefined && <Fact label="Expected">{showControls(expected)}</Fact>}
        {claimId && (
          <Fact label="Claim">
            <span className="font-mono">{showControls(claimId)}</span>{" "}
            {encounterHref && <Link href={encounterHref}>Open the encounter</Link>}
          </Fact>
        )}
      </Facts>
      <Facts>
        <Fact label="How to fix">{finding.fix}</Fact>
      </Facts>
      <p className="text-xs text-muted">
        Edit <span className="font-mono">{finding.code}</span> · {cause.source} ·{" "}
        <GuideLink program={program} code={finding.code} />
      </p>
    </div>
  );
}
