import type { Metadata } from "next";
import { PAGE_SIZE } from "@/components/lists/address";
import { ExportLink, List } from "@/components/lists/list";
import { VendorRows } from "@/components/plans/vendor-rows";
import { Empty } from "@/components/ui/empty";
import { PageHeading } from "@/components/ui/page-heading";
import { listVendors } from "@/lib/server/people/vendors";
import { portalPage } from "../../portal-page";
import { OperatorTabs } from "../operator-tabs";

export const metadata: Metadata = { title: "Vendors" };

const path = "/plans/vendors";

export default portalPage(path, async ({ actor, query }) => {
  const { direction = "asc" } = query;
  const page = await listVendors(actor, { ...query, direction, limit: PAGE_SIZE });
  return (
    <>
      <PageHeading title="Vendors" actions={<ExportLink path={path} query={query} />}>
        A vendor’s people are submitters for every plan that it acts for.
      </PageHeading>
      <OperatorTabs current={path} />
      <List
        path={path}
        query={query}
        page={page}
        filters={[{ name: "name", label: "Vendor name" }]}
        empty={<Empty title="No vendors yet">Add one on the People tab of a plan that it acts for.</Empty>}
      >
        <VendorRows vendors={page.items} ordering={{ path, query, sort: "name", direction }} />
      </List>
    </>
  );
});
