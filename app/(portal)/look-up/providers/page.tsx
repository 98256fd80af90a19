import type { Metadata } from "next";
import { PAGE_SIZE } from "@/components/lists/address";
import { ExportLink, List } from "@/components/lists/list";
import { LookUpHeading } from "@/components/look-up/look-up-heading";
import { ProviderRows } from "@/components/look-up/provider-rows";
import { Empty } from "@/components/ui/empty";
import { lookUpProviders } from "@/lib/server/look-up/providers";
import { portalPage } from "../../portal-page";
import { programChoice } from "../../program-choice";

export const metadata: Metadata = { title: "Look up providers" };

const path = "/look-up/providers";

export default portalPage(path, async (visit) => {
  const { query, tabs } = programChoice(visit, path);
  const { sort = "name", direction = "asc" } = query;
  const page = await lookUpProviders(visit.actor, { ...query, sort, direction, limit: PAGE_SIZE });
  return (
    <>
      <LookUpHeading
        programs={visit.programs}
        path={path}
        query={query}
        actions={<ExportLink path={path} query={query} />}
      />
      {tabs}
      <List
        path={path}
        query={query}
        view={{ program: query.program }}
        page={page}
        filters={[
          { name: "search", label: "NPI, state ID or name" },
          { name: "on", label: "Date of service", type: "date" },
        ]}
        empty={
          <Empty title="No providers are loaded">The state’s operator loads them under Reference data.</Empty>
        }
      >
        <ProviderRows page={page} ordering={{ path, query, sort, direction }} />
      </List>
    </>
  );
});
