import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { CertificationPanel, UnsignedNotice } from "@/components/certification/file-certification";
import { StoredComparison } from "@/components/comparing/stored-comparison";
import { EncounterRows } from "@/components/encounters/encounter-rows";
import { DroppedPanel } from "@/components/file-of-record/dropped-panel";
import { DROPPED_SHOWN } from "@/components/file-of-record/dropped-rows";
import { RecordBadge } from "@/components/file-of-record/standing";
import { DryRunNotice } from "@/components/files/dry-run-notice";
import { FileActions } from "@/components/files/file-actions";
import { FileFacts } from "@/components/files/file-facts";
import { FileNotice } from "@/components/files/file-notice";
import { FileProgress } from "@/components/files/file-progress";
import { FileRecords } from "@/components/files/file-records";
import { DRY_RUN_STATUS, resultOf } from "@/components/files/file-status";
import { NextStep } from "@/components/files/next-step";
import { SkippedEdits } from "@/components/files/skipped-edits";
import { StoredFindings } from "@/components/files/stored-findings";
import { ResponseRows } from "@/components/mailbox/response-rows";
import { TestFileNotice } from "@/components/onboarding/test-file-rows";
import { ActionButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { formatCount } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { Panel } from "@/components/ui/panel";
import { MODE_STATUS } from "@/components/ui/statuses";
import { TestBand } from "@/components/ui/test-mark";
import { ReopenButton } from "@/components/upload/reopen-button";
import { HISTORY_TYPE, typeLabel } from "@/lib/core/record-kinds";
import { can } from "@/lib/server/auth/actor";
import { certificationOf } from "@/lib/server/certification/view";
import { calendarsOf } from "@/lib/server/cycles/calendar-view";
import { standingCopyOf } from "@/lib/server/dispositions/dry-runs";
import { actionsOn } from "@/lib/server/dispositions/rules";
import { listCauses } from "@/lib/server/intake/findings";
import { findSubmission, type SubmissionView, toSubmissionView } from "@/lib/server/intake/submissions";
import { listEncounters } from "@/lib/server/ledger/encounters";
import { listResponses } from "@/lib/server/mailbox/responses";
import { judgedTestFile } from "@/lib/server/onboarding/checklist";
import { isQuarantined } from "@/lib/server/scanning/submissions";
import { listDropped } from "@/lib/server/tracking/file-of-record";
import { retryFile } from "../../actions";
import { portalPage } from "../../portal-page";
import { actOnFile, submitForReal } from "../actions";

export const metadata: Metadata = { title: "File" };

const PENDS_SHOWN = 8;

export default portalPage<"id">("/files/[id]", async ({ actor, params, programs, zoneOf }) => {
  const stored = await findSubmission(actor, params.id);
  const file = await toSubmissionView(stored);
  const { id, name, counts, currentCounts, dryRun, disposition } = file;
  // Loaded history has encounters, but no file to show.
  if (file.type === HISTORY_TYPE) redirect(`/encounters?submission=${id}`);

  const program = programs.find((each) => each.id === file.program)!;
  const fileType = program.fileTypes.find((each) => each.id === file.type);
  const zone = program.timeZone;
  const result = resultOf(file);
  const [findings, responses, pends, copy, calendars, dropped, certification] = await Promise.all([
    listCauses(actor, id),
    listResponses(actor, { submission: id, direction: "asc" }),
    listEncounters(actor, { submission: id, status: "pended", limit: PENDS_SHOWN }),
    dryRun || disposition ? standingCopyOf(file) : undefined,
    file.waitingFor === "cycle" ? calendarsOf(actor, 1) : [],
    file.fileOfRecord?.dropped ? listDropped(actor, id, { limit: DROPPED_SHOWN }) : undefined,
    certificationOf(actor, id),
  ]);
  const judged = await judgedTestFile(program, stored);
  const quarantined = await isQuarantined(stored);
  const cutOff = calendars.find((each) => each.program === program.id)?.cutOffs[0]?.at;

  return (
    <>
      {file.mode === "test" && <TestBand title="This is a test file" />}
      <PageHeading
        parent={
          dryRun ? { href: "/files?dryRun=true", label: "Dry runs" } : { href: "/files", label: "Files" }
        }
        title={name}
        badges={
          <>
            {dryRun && <Badge {...DRY_RUN_STATUS} />}
            {result && <Badge {...result} />}
            <RecordBadge file={file} />
            {file.verdict && <Badge {...MODE_STATUS[file.mode]} />}
          </>
        }
        actions={
          <>
            <FileActions
              file={{ id, name, tracked: file.tracked, forRecord: stored.forRecord }}
              actions={actionsOn(actor, stored)}
              perform={actOnFile}
            />
            {Boolean(file.sourceRows) && (
              <Link href={`/files/${id}/source`} className={buttonClass()}>
                View the text
              </Link>
            )}
            {!quarantined && (
              <a href={`/api/portal/files/${id}/original`} download className={buttonClass()}>
                Download the original
              </a>
            )}
          </>
        }
      >
        {[file.type && typeLabel(file.type), file.version, file.partnerName].filter(Boolean).join(" · ")}
      </PageHeading>

      <div role="status" className="empty:hidden">
        {dryRun ? (
          <DryRunNotice
            file={file}
            submittedAs={copy}
            submit={can(actor, "submit", file) ? submitForReal.bind(null, id) : undefined}
          />
        ) : certification && file.waitingFor === "signature" ? (
          <UnsignedNotice certification={certification} zone={zone} signs={can(actor, "certify", file)} />
        ) : (
          <FileNotice file={file} zone={zone} cutOff={cutOff} sentAgainAs={copy} />
        )}
      </div>
      {judged && <TestFileNotice file={judged} partnerId={stored.partnerId} />}
      <FileProgress
        file={file}
        zone={zone}
        retry={
          can(actor, "operate", file) && (
            <ActionButton action={retryFile.bind(null, id)}>Try again now</ActionButton>
          )
        }
      />
      {!dryRun && !disposition && (
        <NextStep
          file={file}
          fix={
            can(actor, "submit", file) &&
            !quarantined && <ReopenButton id={id} name={name} partnerId={file.partnerId} mode={file.mode} />
          }
        />
      )}
      {file.times.processed && (
        <SkippedEdits
          skipped={file.skipped}
          missingLists={file.missingLists}
          edits={file.tracked && fileType ? fileType.edits : program.encounterEdits}
        />
      )}

      <StoredComparison key={id} id={id} type={file.type} stage={file.stage} waitingFor={file.waitingFor} />

      {dropped && <DroppedPanel file={file} records={dropped.items} />}

      <div className="grid grid-cols-1 gap-5 lg:grid-cols-[23rem_minmax(0,1fr)]">
        <FileRecords file={file} />
        <Panel title="Responses" note={responses.items.length > 0 && "Open one to read it in plain words"}>
          {responses.items.length > 0 ? (
            <ResponseRows label="Responses to this file" responses={responses.items} zoneOf={zoneOf} />
          ) : (
            <NoResponses file={file} />
          )}
        </Panel>
      </div>

      {currentCounts && pends.items.length > 0 && (
        <Panel
          id="pends"
          title="Pended encounters"
          note={pends.next && `The first ${PENDS_SHOWN} of ${formatCount(currentCounts.pended)}`}
          actions={<Link href={`/encounters?submission=${id}&status=pended`}>See them all</Link>}
        >
          <EncounterRows label="Pended encounters of this file" encounters={pends.items} zoneOf={zoneOf} />
        </Panel>
      )}

      {counts && findings.causes.length > 0 && <StoredFindings file={file} {...findings} />}

      {certification && <CertificationPanel certification={certification} zone={zone} />}

      <Panel title="Receipt">
        <div className="p-4">
          <FileFacts file={file} />
        </div>
      </Panel>
    </>
  );
});

function NoResponses({ file: { dryRun, disposition, stage } }: { file: SubmissionView }): ReactNode {
  if (dryRun)
    return <Empty title="A dry run gets no responses">Submit the file to have it acknowledged.</Empty>;
  if (stage !== "final") {
    return (
      <Empty title="No responses yet">The acknowledgments appear here when the file is validated.</Empty>
    );
  }
  return (
    <Empty title="No response was sent">
      {disposition
        ? `The file was ${disposition} before it had been acknowledged.`
        : "The file could not be read far enough to address one. The findings below say why."}
    </Empty>
  );
}
