import type { Metadata } from "next";
import { Chain, Superseded } from "@/components/encounters/chain";
import { ClaimForm } from "@/components/encounters/claim-form";
import { Correction } from "@/components/encounters/correction";
import { EncounterFindings } from "@/components/encounters/encounter-findings";
import { encounterHref } from "@/components/encounters/encounter-href";
import { encounterStatus } from "@/components/encounters/encounter-status";
import { Evidence } from "@/components/encounters/evidence";
import { Timeline } from "@/components/encounters/timeline";
import { Badge } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { Panel } from "@/components/ui/panel";
import { MODE_STATUS } from "@/components/ui/statuses";
import { clockIn } from "@/lib/core/values/day";
import { getEncounter } from "@/lib/server/ledger/encounter-detail";
import { nextPendAfter } from "@/lib/server/ledger/encounters";
import { saveCorrection } from "../../actions";
import { portalPage } from "../../portal-page";

export const metadata: Metadata = { title: "Encounter" };

export default portalPage<"crn">("/encounters/[crn]", async ({ actor, params, query, zoneOf }) => {
  const detail = await getEncounter(actor, params.crn, query.program);
  const { crn, program, submissionId, imported } = detail;
  const zone = zoneOf(program);
  const nextPend = await nextPendAfter(actor, detail);

  return (
    <>
      <PageHeading
        parent={{ href: "/encounters", label: "Encounters" }}
        title={`Encounter ${crn}`}
        badges={
          <>
            <Badge {...encounterStatus(detail)} />
            {detail.mode === "test" && <Badge {...MODE_STATUS.test} />}
          </>
        }
        actions={
          <>
            {!imported && (
              <Link
                href={`/files/${submissionId}/source?segment=${detail.segment ?? 1}`}
                className={buttonClass()}
              >
                See it in the original
              </Link>
            )}
            {nextPend && (
              <Link href={encounterHref(nextPend)} className={buttonClass()}>
                Next pend in this file
              </Link>
            )}
          </>
        }
      >
        {detail.partnerName}’s claim {detail.claimId},{" "}
        {imported ? (
          "which the state loaded as history"
        ) : (
          <>
            from <Link href={`/files/${submissionId}`}>{detail.submissionName}</Link>
          </>
        )}
      </PageHeading>
      <Superseded detail={detail} />

      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,1fr)_22rem]">
        <div className="space-y-5">
          <Correction
            key={crn}
            detail={detail}
            today={clockIn(zone, new Date()).day}
            nextPendHref={nextPend && encounterHref(nextPend)}
            save={saveCorrection.bind(null, program, crn)}
          >
            <EncounterFindings detail={detail} />
          </Correction>
          <ClaimForm detail={detail} />
        </div>
        <div className="space-y-5">
          {detail.chain.length > 0 && (
            <Panel title="Voids and replacements">
              <Chain detail={detail} zone={zone} />
            </Panel>
          )}
          <Panel title="On file with the state">
            <Evidence detail={detail} />
          </Panel>
          <Panel title="History">
            <Timeline detail={detail} zone={zone} />
          </Panel>
        </div>
      </div>
    </>
  );
});
