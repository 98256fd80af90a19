import type { Metadata } from "next";
import { addressOf, FIRST_PAGE, PAGE_SIZE } from "@/components/lists/address";
import { List } from "@/components/lists/list";
import { ImportRows } from "@/components/reference/import-rows";
import { IMPORT_STATUS } from "@/components/reference/import-status";
import { IMPORTS_ROUTE } from "@/components/reference/paths";
import { buttonClass } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { listImports } from "@/lib/server/reference/imports/operator";
import { kindChoices } from "@/lib/server/reference/overview";
import { portalPage } from "../../portal-page";
import { referenceSection } from "../section";

export const metadata: Metadata = { title: "Imports" };

const path = "/reference/imports";

export default portalPage(path, async (visit) => {
  const { heading, query, zone, chosen } = referenceSection(visit, path, (shown) => (
    <a href={addressOf(IMPORTS_ROUTE, { ...shown, ...FIRST_PAGE })} download className={buttonClass()}>
      Export CSV
    </a>
  ));
  const { direction = "desc", program } = query;
  const page = await listImports(visit.actor, { ...query, direction, limit: PAGE_SIZE });
  const kinds = Object.fromEntries(kindChoices(chosen).map(({ id, title }) => [id, { label: title }]));
  return (
    <>
      {heading}
      <List
        path={path}
        query={query}
        view={{ program }}
        page={page}
        filters={[
          { name: "kind", label: "List", choices: kinds },
          { name: "status", label: "Status", choices: IMPORT_STATUS },
          { name: "name", label: "File name" },
        ]}
        empty={
          <Empty title="No file has been imported yet">
            Under Lists, choose a file or start from a template.
          </Empty>
        }
      >
        <ImportRows imports={page.items} zone={zone} ordering={{ path, query, sort: "sent", direction }} />
      </List>
    </>
  );
});
