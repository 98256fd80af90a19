import type { Metadata } from "next";
import { FileRows } from "@/components/files/file-rows";
import { DISPOSITION_STATUS, stagesOf } from "@/components/files/file-status";
import { PAGE_SIZE } from "@/components/lists/address";
import { MODE_FILTER } from "@/components/lists/filters";
import { ExportLink, List } from "@/components/lists/list";
import { Empty } from "@/components/ui/empty";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { VERDICT_STATUS } from "@/components/ui/statuses";
import { can } from "@/lib/server/auth/actor";
import { listSubmissions } from "@/lib/server/intake/submissions";
import { planFilter } from "../plan-filter";
import { portalPage } from "../portal-page";
import { FileTabs } from "./file-tabs";

export const metadata: Metadata = { title: "Files" };

const path = "/files";

const WAITS = {
  cycle: { label: "The cycle" },
  signature: { label: "A signature" },
  retry: { label: "A retry" },
  operator: { label: "The operator" },
};

/** A dry run never waits, and is never taken out. */
const STOPS = [
  { name: "waitingFor", label: "Waiting for", choices: WAITS },
  { name: "disposition", label: "Taken out", choices: DISPOSITION_STATUS },
];

export default portalPage(path, async ({ actor, query, programs, zoneOf }) => {
  const { sort = "uploaded", direction = "desc" } = query;
  const page = await listSubmissions(actor, { ...query, sort, direction, limit: PAGE_SIZE });
  const plans = await planFilter(actor);
  const dryRuns = query.dryRun === "true";
  return (
    <>
      <PageHeading title="Files" actions={<ExportLink path={path} query={query} />}>
        {dryRuns
          ? "Files that were only tried, with the outcomes that they would have had. None of this is in the ledger."
          : "Every file that was submitted, with its records as they stand today."}
      </PageHeading>
      <FileTabs actor={actor} programs={programs} current={dryRuns ? "dry-runs" : "submitted"} />
      <List
        path={path}
        query={query}
        page={page}
        view={dryRuns ? { dryRun: "true" } : undefined}
        filters={[
          { name: "name", label: "File name" },
          ...plans,
          {
            name: "stage",
            label: "Stage",
            choices: stagesOf(programs.length === 1 ? programs[0]!.id : undefined),
          },
          { name: "verdict", label: "Result", choices: VERDICT_STATUS },
          ...(dryRuns ? [] : STOPS),
          MODE_FILTER,
        ]}
        empty={
          dryRuns ? (
            <Empty title="No dry runs yet">
              A submitter starts one under Upload, with the Dry run button beside Submit.
            </Empty>
          ) : (
            <Empty title="No files yet">
              {can(actor, "submit") ? (
                <Link href="/upload">Upload your first file</Link>
              ) : (
                "A file appears here as soon as a submitter sends it."
              )}
            </Empty>
          )
        }
      >
        <FileRows
          label={dryRuns ? "Dry runs" : "Files"}
          files={page.items}
          withPlan={plans.length > 0}
          zoneOf={zoneOf}
          ordering={{ path, query, sort, direction }}
        />
      </List>
    </>
  );
});
