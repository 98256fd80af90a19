import type { Metadata } from "next";
import { CycleRows, NoCycles } from "@/components/cycles/cycle-rows";
import { NextCutOff } from "@/components/cycles/next-cut-off";
import { FileRows } from "@/components/files/file-rows";
import { FirstSteps } from "@/components/home/first-steps";
import { Pends } from "@/components/home/pends";
import { Tile } from "@/components/home/tile";
import { addressOf } from "@/components/lists/address";
import { ResponseRows } from "@/components/mailbox/response-rows";
import { LeftOutNotices, UnsetNotice } from "@/components/mailings/mailing-rows";
import { NoticeRows } from "@/components/notices/notice-rows";
import { ActionButton } from "@/components/ui/action-button";
import { buttonClass } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { formatCount } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { Panel } from "@/components/ui/panel";
import { takesClaims } from "@/lib/core/record-kinds";
import { formatDollars } from "@/lib/core/values/money";
import { can } from "@/lib/server/auth/actor";
import { calendarsOf } from "@/lib/server/cycles/calendar-view";
import { listCycles } from "@/lib/server/cycles/cycles";
import { firstStepsLeft } from "@/lib/server/home/first-steps";
import { homeSummary } from "@/lib/server/home/summary";
import { scheduledMailings } from "@/lib/server/mailings/view";
import { listNotices } from "@/lib/server/notices/notices";
import { runCycleNow } from "./cycles/actions";
import { AwaitingSignature } from "./files/certifications/awaiting";
import { ResendTile } from "./pends/resend/tile";
import { AwaitingTheState } from "./pends/state/awaiting";
import { planFilter } from "./plan-filter";
import { TestingOnHome } from "./plans/[id]/testing/on-home";
import { portalPage } from "./portal-page";

export const metadata: Metadata = { title: "Home" };

const LATEST = 3;

export default portalPage("/", async ({ actor, programs, zoneOf }) => {
  const operated = programs.filter(({ id }) => can(actor, "operate", { program: id, partnerId: null }));
  const [summary, calendars, notices, cycles, plans, mailings, firstSteps] = await Promise.all([
    homeSummary(actor),
    calendarsOf(actor, 1),
    listNotices(actor, { limit: LATEST }),
    Promise.all(
      operated.map(async (program) => ({
        program,
        ...(await listCycles(actor, { program: program.id, limit: LATEST })),
      })),
    ),
    planFilter(actor),
    Promise.all(operated.map(({ id }) => scheduledMailings(actor, id))),
    Promise.all(operated.map(({ id }) => firstStepsLeft(actor, id))),
  ]);
  const { recentFiles, rejectedFiles, failingFiles, waitingForCycle, filesOfRecord, newResponses, pends } =
    summary;
  const rows = { withPlan: plans.length > 0, zoneOf };
  const withClaims = programs.some(takesClaims);
  const submits = can(actor, "submit");

  return (
    <>
      <PageHeading
        title="Home"
        actions={
          submits && (
            <Link href="/upload" className={buttonClass("primary")}>
              Upload files
            </Link>
          )
        }
      >
        What needs you today.
      </PageHeading>

      {operated.map((program, at) => (
        <FirstSteps key={program.id} program={program} left={firstSteps[at]!} />
      ))}
      <TestingOnHome actor={actor} />

      {calendars.map((view) => (
        <NextCutOff
          key={view.program}
          view={view}
          withProgram={calendars.length > 1}
          action={<Link href={addressOf("/cycles", { program: view.program })}>See the calendar</Link>}
        />
      ))}

      {mailings.map((own, at) => (
        <UnsetNotice key={at} mailings={own} />
      ))}
      <LeftOutNotices mailings={mailings.flat()} />

      <AwaitingSignature actor={actor} {...rows} />

      <div
        className={`grid grid-cols-2 gap-3 lg:gap-5 ${!withClaims ? "lg:grid-cols-3" : operated.length > 0 ? "lg:grid-cols-4" : "lg:grid-cols-5"}`}
      >
        {withClaims && (
          <>
            <Tile label="Pended encounters" count={pends.count} tone="waiting" href="/pends">
              {formatDollars(pends.charge)} in charges
              {pends.overdue > 0 && `, ${formatCount(pends.overdue)} overdue`}
            </Tile>
            <ResendTile actor={actor} />
            <AwaitingTheState actor={actor} />
          </>
        )}
        <Tile label="Files with rejections" count={rejectedFiles.total} tone="bad" href="#rejections">
          In the last 30 days
        </Tile>
        <Tile label="New responses" count={newResponses.total} tone="active" href="/mailbox?unread=true">
          Not yet opened by the plan
        </Tile>
        <Tile
          label="Files waiting for the cycle"
          count={waitingForCycle.total}
          tone="active"
          href="/files?waitingFor=cycle"
        >
          Validated, not yet processed
        </Tile>
      </div>

      {failingFiles.total > 0 && (
        <Panel
          title="Files that the portal could not finish"
          note="They are safe, and need not be sent again"
        >
          <FileRows label="Failing files" files={failingFiles.items} {...rows} />
        </Panel>
      )}

      {filesOfRecord.total > 0 && (
        <Panel
          title={filesOfRecord.total > 1 ? "Files of record" : "File of record"}
          note="What the next cycle will process"
          actions={
            filesOfRecord.total > filesOfRecord.items.length && (
              <Link href="/files?waitingFor=cycle">See them all</Link>
            )
          }
        >
          <FileRows label="Files of record" files={filesOfRecord.items} {...rows} />
        </Panel>
      )}

      {cycles.map(({ program: { id, name, timeZone }, items }) => (
        <Panel
          key={id}
          title={`${name} cycles`}
          actions={<ActionButton action={runCycleNow.bind(null, id)}>Run the cycle now</ActionButton>}
        >
          {items.length > 0 ? (
            <CycleRows label="Latest cycles" cycles={items} zone={timeZone} />
          ) : (
            <NoCycles />
          )}
        </Panel>
      ))}

      {notices.items.length > 0 && (
        <Panel title="Notices from the state" actions={<Link href="/notices">All notices</Link>}>
          <NoticeRows notices={notices.items} withProgram={programs.length > 1} zoneOf={zoneOf} />
        </Panel>
      )}

      {pends.count > 0 && <Pends pends={pends} />}

      {rejectedFiles.total > 0 && (
        <Panel
          id="rejections"
          title="Files with rejections"
          note={
            rejectedFiles.total > rejectedFiles.items.length && `The latest ${rejectedFiles.items.length}`
          }
          actions={
            <>
              <Link href="/files?verdict=rejected">All rejected</Link>
              <Link href="/files?verdict=partial" className="link ml-2">
                All partly rejected
              </Link>
            </>
          }
        >
          <FileRows label="Files with rejections" files={rejectedFiles.items} {...rows} />
        </Panel>
      )}

      <Panel title="Latest files" actions={recentFiles.total > 0 && <Link href="/files">All files</Link>}>
        {recentFiles.total > 0 ? (
          <FileRows label="Latest files" files={recentFiles.items} {...rows} />
        ) : (
          <Empty title="No files yet">
            {submits ? (
              <>
                <Link href="/upload">Upload your first file</Link>. It is checked on your computer before
                anything is sent.
              </>
            ) : (
              "A file appears here as soon as a submitter sends it."
            )}
          </Empty>
        )}
      </Panel>

      {newResponses.total > 0 && (
        <Panel title="New responses" actions={<Link href="/mailbox">Open the mailbox</Link>}>
          <ResponseRows label="New responses" responses={newResponses.items} withFile {...rows} />
        </Panel>
      )}
    </>
  );
});
