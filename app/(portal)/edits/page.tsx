import type { Metadata } from "next";
import { CHECKS, EditRows } from "@/components/edits/edit-rows";
import { EFFECT_STATUS } from "@/components/edits/effects";
import { PAGE_SIZE } from "@/components/lists/address";
import { ExportLink, List } from "@/components/lists/list";
import { PageHeading } from "@/components/ui/page-heading";
import { listEdits } from "@/lib/server/edits/edits";
import { portalPage } from "../portal-page";
import { programChoice } from "../program-choice";

export const metadata: Metadata = { title: "Edits" };

const path = "/edits";

const SHOW = {
  state: { label: "With the state’s codes" },
  changed: { label: "Set by the operator" },
  coming: { label: "About to change" },
  skipped: { label: "Data not loaded" },
};

export default portalPage(path, async (visit) => {
  const { query, tabs } = programChoice(visit, path);
  const { sort = "checks", direction = "asc" } = query;
  const page = await listEdits(visit.actor, { ...query, sort, direction, limit: PAGE_SIZE });
  return (
    <>
      <PageHeading title="Edits" actions={<ExportLink path={path} query={query} />}>
        Every rule that a file or a record must pass, what it does to one that is received today, and how to
        clear it.
      </PageHeading>
      {tabs}
      <List
        view={{ program: query.program }}
        path={path}
        query={query}
        page={page}
        filters={[
          { name: "search", label: "Code or words" },
          { name: "effect", label: "Effect today", choices: EFFECT_STATUS },
          { name: "checks", label: "Checks", choices: CHECKS },
          { name: "show", label: "Show", choices: SHOW },
        ]}
        empty={null}
      >
        <EditRows edits={page.items} ordering={{ path, query, sort, direction }} />
      </List>
    </>
  );
});
