import type { Metadata } from "next";
import { PAGE_SIZE } from "@/components/lists/address";
import { ExportLink, List } from "@/components/lists/list";
import { PlanRows } from "@/components/plans/plan-rows";
import { buttonClass } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { can } from "@/lib/server/auth/actor";
import { listPlans } from "@/lib/server/partners/approvals";
import { portalPage } from "../portal-page";
import { changeApproval } from "./actions";
import { OperatorTabs } from "./operator-tabs";
import { ownPlans } from "./own-plans";

export const metadata: Metadata = { title: "Plans" };

const path = "/plans";

const PRODUCTION = { approved: { label: "Approved" }, testing: { label: "Not approved" } };

export default portalPage(path, async ({ actor, query, programs }) => {
  if (!can(actor, "operate")) return ownPlans(actor);
  const { direction = "asc" } = query;
  const page = await listPlans(actor, { ...query, direction, limit: PAGE_SIZE });
  return (
    <>
      <PageHeading
        title="Plans"
        actions={
          <>
            <ExportLink path={path} query={query} />
            <Link href="/plans/new" className={buttonClass("primary")}>
              Add a partner
            </Link>
          </>
        }
      >
        The identifiers by which each plan’s files must name it, and what the state has approved it to send.
        Test files need no approval.
      </PageHeading>
      <OperatorTabs current={path} />
      <List
        path={path}
        query={query}
        page={page}
        filters={[
          { name: "name", label: "Plan name" },
          { name: "production", label: "Production", choices: PRODUCTION },
        ]}
        empty={<Empty title="No plans yet">Add a partner, and its first admin will be invited.</Empty>}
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
