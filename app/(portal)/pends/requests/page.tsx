import type { Metadata } from "next";
import { PAGE_SIZE } from "@/components/lists/address";
import { ExportLink, List } from "@/components/lists/list";
import { REQUESTS as path } from "@/components/requests/paths";
import { RequestRows } from "@/components/requests/request-rows";
import { REQUEST_STATUS } from "@/components/requests/request-status";
import { Empty } from "@/components/ui/empty";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { DAYS_TO_DECIDE } from "@/lib/core/reference/table-change/change";
import { listRequests } from "@/lib/server/requests/requests";
import { planFilter } from "../../plan-filter";
import { portalPage } from "../../portal-page";
import { Registration } from "./registration";

export const metadata: Metadata = { title: "Table requests" };

export default portalPage(path, async ({ actor, query, programs, zoneOf }) => {
  const { sort = "raised", direction = "desc" } = query;
  const [page, plans] = await Promise.all([
    listRequests(actor, { ...query, limit: PAGE_SIZE }),
    planFilter(actor),
  ]);
  return (
    <>
      <PageHeading title="Table requests" actions={<ExportLink path={path} query={query} />}>
        Requests that the state update a table of codes or procedure rules. Each is answered within{" "}
        {DAYS_TO_DECIDE} days.
      </PageHeading>
      <List
        path={path}
        query={query}
        page={page}
        filters={[
          { name: "status", label: "Status", choices: REQUEST_STATUS },
          ...plans,
          { name: "words", label: "Code or words" },
        ]}
        empty={
          <Empty title="No requests yet">
            A submitter raises one from the page of <Link href="/pends">a pend</Link> that a table caused,
            such as a place of service that is not allowed for its procedure.
          </Empty>
        }
      >
        <RequestRows
          requests={page.items}
          withPlan={plans.length > 0}
          zoneOf={zoneOf}
          ordering={{ path, query, sort, direction }}
        />
      </List>
      {programs.map((program) => (
        <Registration key={program.id} actor={actor} program={program} />
      ))}
    </>
  );
});
