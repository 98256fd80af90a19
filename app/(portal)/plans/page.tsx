import type { Metadata } from "next";
import { PAGE_SIZE } from "@/components/lists/address";
import { ExportLink, List } from "@/components/lists/list";
import { PlanRows } from "@/components/plans/plan-rows";
import { Empty } from "@/components/ui/empty";
import { PageHeading } from "@/components/ui/page-heading";
import { listPlans } from "@/lib/server/partners/approvals";
import { portalPage } from "../portal-page";
import { changeApproval } from "./actions";

export const metadata: Metadata = { title: "Plans" };

const path = "/plans";

const PRODUCTION = { approved: { label: "Approved" }, testing: { label: "Not approved" } };

export default portalPage(path, async ({ actor, query, programs }) => {
  const { direction = "asc" } = query;
  const page = await listPlans(actor, { ...query, direction, limit: PAGE_SIZE });
  return (
    <>
      <PageHeading title="Plans" actions={<ExportLink path={path} query={query} />}>
        The identifiers by which each plan’s files must name it, and what the state has approved it to send.
        Test files need no approval.
      </PageHeading>
      <List
        path={path}
        query={query}
        page={page}
        filters={[
          { name: "name", label: "Plan name" },
          { name: "production", label: "Production", choices: PRODUCTION },
        ]}
        empty={<Empty title="No plans yet">A plan appears here once it has been added to the program.</Empty>}
      >
        <PlanRows
          plans={page.items}
          programs={programs}
          ordering={{ path, query, sort: "name", direction }}
          change={changeApproval}
        />
      </List>
    </>
  );
});
