import type { Metadata } from "next";
import { ImportForm } from "@/components/reference/import-form";
import { ListRows } from "@/components/reference/list-rows";
import { Panel } from "@/components/ui/panel";
import { kindChoices, listStates } from "@/lib/server/reference/overview";
import { portalPage } from "../portal-page";
import { referenceSection } from "./section";

export const metadata: Metadata = { title: "Reference data" };

const path = "/reference";

export default portalPage(path, async (visit) => {
  const { heading, query, zone } = referenceSection(visit, path);
  const { program } = query;
  return (
    <>
      {heading}
      <Panel title="Import a file">
        <ImportForm key={query.kind} program={program} kinds={kindChoices()} first={query.kind} />
      </Panel>
      <Panel title="Lists">
        <ListRows lists={await listStates(visit.actor, program)} program={program} zone={zone} />
      </Panel>
    </>
  );
});
