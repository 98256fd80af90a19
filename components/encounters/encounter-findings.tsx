import type { ReactNode } from "react";
import { labelOf } from "@/lib/core/encounter/labels";
import { lineAt } from "@/lib/core/encounter/pointer";
import type { EncounterDetail, EncounterFinding } from "@/lib/server/ledger/encounter-detail";
import { editHref } from "../edits/edit-href";
import { GuideLink } from "../guide/guide-link";
import { Badge } from "../ui/badge";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { Panel } from "../ui/panel";
import { SEVERITY_STATUS } from "../ui/statuses";
import { OverrideButton } from "./amend-buttons";
import { CorrectionField } from "./correction-field";
import { CorrectionForm } from "./correction-form";
import { editLabel, withFormDays } from "./edit-words";
import { failingFields, isCorrectableOnline } from "./failing-fields";
import { FindingGrounds } from "./grounds";
import { ReplacementSteps } from "./replacement-steps";

interface EncounterFindingsProps {
  detail: EncounterDetail;
  /** What else can be done about a finding. */
  recourse(finding: EncounterFinding): ReactNode;
}

function titleOf({ status, paidInPart }: EncounterDetail): string {
  if (paidInPart) return "Why it is paid in part";
  return status === "pended" || status === "denied" ? `Why it is ${status}` : "Findings";
}

/** Each finding with its field and what can be done about it, and beside it the evidence. */
export function EncounterFindings({ detail, recourse }: EncounterFindingsProps): ReactNode {
  const { findings, evidence, status, canCorrect } = detail;
  if (findings.length === 0) return null;
  const correctable = isCorrectableOnline(detail);
  const fields = failingFields(detail);
  const pends = findings.filter(({ severity }) => status === "pended" && severity === "pend");

  return (
    <Panel title={titleOf(detail)}>
      <ul className="@container divide-y">
        {findings.map((finding, place) => {
          const { code, title, message, fix, pointer, path, overridable, overridden } = finding;
          const grounds = evidence.grounds[place];
          const messageId = `finding-${place}`;
          const overrides = canCorrect && overridable && pends.find((each) => each.code === code) === finding;
          return (
            <li
              key={place}
              className={`grid grid-cols-1 items-start gap-x-5 gap-y-3 p-4 ${grounds ? "@3xl:grid-cols-2" : ""}`}
            >
              <div className="space-y-2">
                <div className="space-y-0.5">
                  <Heading finding={finding} />
                  <p id={messageId}>{withFormDays(message)}</p>
                  {!overridden && <p className="text-sm text-muted">{fix}</p>}
                  <Sources detail={detail} finding={finding} />
                </div>
                {correctable &&
                  fields[place]?.map((each) => (
                    <CorrectionField key={each} path={each} failsWith={messageId} />
                  ))}
                {pends.includes(finding) && pointer && !path && !finding.replacementOnly && (
                  <p className="text-sm font-medium">
                    {labelOf(pointer, detail.encounter)} cannot be corrected online. Changing it needs a
                    replacement.
                  </p>
                )}
                {overrides && <OverrideButton code={code} title={title} />}
                {recourse(finding)}
              </div>
              {grounds && <FindingGrounds detail={detail} grounds={grounds} />}
            </li>
          );
        })}
      </ul>
      {pends.some(({ path }) => !path) && <ReplacementSteps detail={detail} pends={pends} />}
      {correctable && <CorrectionForm />}
      {status === "pended" && !canCorrect && (
        <p className="border-t px-4 py-2.5 text-sm text-muted">
          Only the plan’s submitters can clear a pend.
        </p>
      )}
    </Panel>
  );
}

function Heading({ finding }: { finding: EncounterFinding }): ReactNode {
  const { severity, overridden, pointer = "" } = finding;
  const line = lineAt(pointer);
  const { label, tone } = SEVERITY_STATUS[severity];
  const effect = severity === "deny" && line !== undefined ? "Denies the line" : label;
  return (
    <h3 className="font-semibold">
      {line !== undefined && <span className="font-normal text-muted">Service line {line + 1} · </span>}
      {editLabel(finding)}{" "}
      {overridden ? (
        <Badge label="Overridden" tone="neutral" />
      ) : (
        severity !== "pend" && <Badge label={effect} tone={tone} />
      )}
    </h3>
  );
}

function Sources({ detail, finding }: { detail: EncounterDetail; finding: EncounterFinding }): ReactNode {
  const { code, line, segment } = finding;
  return (
    <p className="text-xs text-muted">
      <Link href={editHref(code, detail.program)}>
        Edit <span className="font-mono">{code}</span>
      </Link>
      {" · "}
      <GuideLink program={detail.program} code={code} />
      {!detail.imported && (
        <>
          {" · "}
          <Link href={`/files/${detail.submissionId}/source?row=${segment ?? line}`}>
            Line {formatCount(line)} of the original
          </Link>
        </>
      )}
    </p>
  );
}
