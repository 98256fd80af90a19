import type { Metadata } from "next";
import { PageHeading } from "@/components/ui/page-heading";
import { chosenProgram } from "@/lib/server/partners/programs";
import { portalPage } from "../../portal-page";
import { programChoice } from "../../program-choice";
import { OperatorTabs } from "../operator-tabs";
import { teamSections } from "../team";
import { tokenPanel } from "../team-tokens";

export const metadata: Metadata = { title: "State staff" };

const path = "/plans/staff";

export default portalPage(path, async (visit) => {
  const { query, tabs } = programChoice(visit, path);
  const { id } = await chosenProgram(visit.actor, query.program);
  return (
    <>
      <PageHeading title="State staff">
        They see every plan’s data. Operators also run the program.
      </PageHeading>
      <OperatorTabs current={path} />
      {tabs}
      {await teamSections({ ...visit, query }, path, { kind: "staff", id })}
      {await tokenPanel(visit, { kind: "staff", id })}
    </>
  );
});
