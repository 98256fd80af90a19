import type { Metadata } from "next";
import type { ReactNode } from "react";
import { outOf } from "@/components/cycles/cycle-rows";
import { Totals } from "@/components/cycles/cycle-totals";
import { KeepFresh } from "@/components/cycles/keep-fresh";
import { CYCLE_STATUS } from "@/components/cycles/statuses";
import { TrackedTotals } from "@/components/cycles/tracked-totals";
import { TransmissionRows } from "@/components/cycles/transmission-rows";
import { addressOf, PAGE_SIZE } from "@/components/lists/address";
import { Badge } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { Fact, Facts } from "@/components/ui/facts";
import { formatTime } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PageHeading } from "@/components/ui/page-heading";
import { Panel } from "@/components/ui/panel";
import { Time } from "@/components/ui/time";
import { takesClaims } from "@/lib/core/record-kinds";
import { type CycleView, getCycle } from "@/lib/server/cycles/cycles";
import { listTransmissions } from "@/lib/server/cycles/transmissions";
import { actOnFile } from "../../files/actions";
import { portalPage } from "../../portal-page";

export const metadata: Metadata = { title: "Cycle" };

export default portalPage<"id">("/cycles/[id]", async ({ actor, params, programs, zoneOf }) => {
  const cycle = await getCycle(actor, params.id);
  const { id, program, status, totals } = cycle;
  const zone = zoneOf(program);
  const withClaims = programs.some((each) => each.id === program && takesClaims(each));
  const itsFiles = { program, cycle: id, direction: "asc" };
  const files = await listTransmissions(actor, { ...itsFiles, limit: PAGE_SIZE });
  return (
    <>
      {status !== "finished" && <KeepFresh />}
      <PageHeading
        title={`Cycle of ${formatTime(cycle.cutOff ?? cycle.startedAt, zone)}`}
        parent={{ href: addressOf("/cycles/runs", { program }), label: "Runs" }}
        badges={
          <span role="status">
            <Badge {...CYCLE_STATUS[status]} />
          </span>
        }
        actions={
          totals &&
          withClaims && (
            <a href={`/api/portal/cycles/${id}/results`} download className={buttonClass("primary")}>
              Export results for the warehouse
            </a>
          )
        }
      />

      {status === "failing" && cycle.filesDone === cycle.files && (
        <Notice tone="bad" title="The portal could not write the reports that close this cycle">
          Nothing is lost, and it tries again every minute. The server’s log has the cause.
        </Notice>
      )}
      {status === "failing" && cycle.filesDone < cycle.files && (
        <Notice tone="bad" title="The portal could not finish one of this cycle’s files">
          Nothing is lost. Open the file below to see why, and to try it again.
        </Notice>
      )}

      <Progress cycle={cycle} zone={zone} />

      <Panel title="Totals" note={withClaims && "With the changes made since the cycle before"}>
        {!totals ? (
          <Empty title="Not yet added up">
            The totals {withClaims && "and the results "}are ready when the cycle finishes.
          </Empty>
        ) : totals.outcomes.length + totals.tracked.length > 0 ? (
          <>
            {totals.outcomes.length > 0 && <Totals totals={totals} />}
            {totals.tracked.length > 0 && <TrackedTotals totals={totals.tracked} />}
          </>
        ) : !withClaims ? (
          <Empty title="Nothing changed">The cycle had no records to apply.</Empty>
        ) : (
          <Empty title="Nothing changed in the ledger">The results have a heading and no rows.</Empty>
        )}
      </Panel>

      <Panel
        title="Files"
        note={files.next && `The first ${PAGE_SIZE}`}
        actions={
          files.items.length > 0 && (
            <Link href={addressOf("/cycles/transmissions", itsFiles)}>Filter or export</Link>
          )
        }
      >
        {files.items.length > 0 ? (
          <TransmissionRows
            label="The cycle’s files"
            files={files.items}
            zone={zone}
            ofCycle={cycle}
            perform={actOnFile}
          />
        ) : (
          <Empty title="No file was waiting">
            See{" "}
            <Link href={addressOf("/cycles/grid", { program, period: cycle.cutOff ? id : undefined })}>
              who has sent what
            </Link>
            .
          </Empty>
        )}
      </Panel>
    </>
  );
});

function Progress({ cycle, zone }: { cycle: CycleView; zone: string }): ReactNode {
  const { startedAt, finishedAt, records, recordsDone } = cycle;
  return (
    <Panel title="Progress">
      <div className="space-y-3 px-4 py-3">
        <Facts>
          <Fact label="Started by">{cycle.startedBy ?? "The calendar"}</Fact>
          <Fact label="Started">
            <Time at={startedAt} zone={zone} seconds />
          </Fact>
          <Fact label="Finished">
            {finishedAt ? <Time at={finishedAt} zone={zone} seconds /> : "Not yet"}
          </Fact>
          <Fact label="Files">{outOf(cycle.filesDone, cycle.files)}</Fact>
          <Fact label="Records">{outOf(recordsDone, records)}</Fact>
        </Facts>
        {!finishedAt && <progress aria-label="Records processed" max={records || 1} value={recordsDone} />}
      </div>
    </Panel>
  );
}
