import type { Metadata } from "next";
import { ActionForm } from "@/components/plans/action-form";
import { SettingFields } from "@/components/settings/setting-fields";
import { PageHeading } from "@/components/ui/page-heading";
import { Panel } from "@/components/ui/panel";
import { operatedProgram } from "@/lib/server/cycles/operator";
import { listSettings } from "@/lib/server/partners/settings";
import { portalPage } from "../portal-page";
import { programChoice } from "../program-choice";
import { saveSettings } from "./actions";

export const metadata: Metadata = { title: "Settings" };

export default portalPage("/settings", async (visit) => {
  const { query, tabs } = programChoice(visit, "/settings");
  const program = operatedProgram(visit.actor, query.program);
  const settings = await listSettings(program);
  return (
    <>
      <PageHeading title="Settings">
        A change applies at once and is audited. It alters no file that has been judged or sent, and plans get
        no notice of it. Empty a field to put its default back.
      </PageHeading>
      {tabs}
      {[...new Set(settings.map(({ group }) => group))].map((title) => {
        const group = settings.filter(({ group }) => group === title);
        const seen = Object.fromEntries(group.map(({ name, value }) => [name, value]));
        return (
          <Panel key={`${program} ${title}`} title={title}>
            <ActionForm
              action={saveSettings.bind(null, program, seen)}
              submit="Save"
              failed="Nothing was saved"
              done="Saved"
            >
              <SettingFields settings={group} />
            </ActionForm>
          </Panel>
        );
      })}
    </>
  );
});
