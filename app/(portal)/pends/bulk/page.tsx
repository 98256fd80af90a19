import type { Metadata } from "next";
import { BulkRows } from "@/components/bulk/bulk-rows";
import { BULK_KINDS, BULK_PATH, BULK_STATUS, IMPORT_PATH } from "@/components/bulk/words";
import { PAGE_SIZE } from "@/components/lists/address";
import { MODE_FILTER } from "@/components/lists/filters";
import { ExportLink, List } from "@/components/lists/list";
import { buttonClass } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { can } from "@/lib/server/auth/actor";
import { listBulkChanges } from "@/lib/server/bulk/view";
import { planFilter } from "../../plan-filter";
import { portalPage } from "../../portal-page";

export const metadata: Metadata = { title: "Bulk changes" };

const path = BULK_PATH;

export default portalPage(path, async ({ actor, query, zoneOf }) => {
  const { sort = "started", direction = "desc" } = query;
  const page = await listBulkChanges(actor, { ...query, limit: PAGE_SIZE });
  const plans = await planFilter(actor);
  const corrects = can(actor, "correct");
  return (
    <>
      <PageHeading
        title="Bulk changes"
        actions={
          <>
            {corrects && (
              <Link href={IMPORT_PATH} className={buttonClass()}>
                Import a spreadsheet
              </Link>
            )}
            <ExportLink path={path} query={query} />
          </>
        }
      />
      <List
        path={path}
        query={query}
        page={page}
        filters={[
          ...plans,
          { name: "status", label: "Status", choices: BULK_STATUS },
          { name: "kind", label: "Kind", choices: BULK_KINDS },
          MODE_FILTER,
        ]}
        empty={
          <Empty title="No bulk changes yet">
            {corrects ? "Select" : "A plan’s submitter selects"} pends in{" "}
            <Link href="/pends" className="link underline">
              the queue
            </Link>{" "}
            to correct, override or void them together.
          </Empty>
        }
      >
        <BulkRows
          rows={page.items}
          zoneOf={zoneOf}
          showPlan={plans.length > 0}
          ordering={{ path, query, sort, direction }}
        />
      </List>
    </>
  );
});
