import type { Metadata } from "next";
import { editLabel } from "@/components/encounters/edit-words";
import { PAGE_SIZE } from "@/components/lists/address";
import { ExportLink, List } from "@/components/lists/list";
import { ChangesForm } from "@/components/resend/changes-form";
import { ONE_MODE } from "@/components/resend/ledger-filter";
import { ReplacementRows } from "@/components/resend/replacement-rows";
import { Empty } from "@/components/ui/empty";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { Panel } from "@/components/ui/panel";
import { clockIn } from "@/lib/core/values/day";
import { bindingEdits, listReplacements } from "@/lib/server/changes/replacements";
import { planFilter } from "../../plan-filter";
import { portalPage } from "../../portal-page";

export const metadata: Metadata = { title: "Downloads" };

const path = "/pends/downloads";

export default portalPage(path, async ({ actor, query, programs, zoneOf }) => {
  const { sort = "crn", direction = "asc" } = query;
  const page = await listReplacements(actor, { ...query, limit: PAGE_SIZE });
  const plans = await planFilter(actor);
  const edits = programs.flatMap(bindingEdits).filter(({ severity }) => severity === "pend");
  const reasons = Object.fromEntries(edits.map((edit) => [edit.code, { label: editLabel(edit) }]));
  return (
    <>
      <PageHeading title="Downloads">
        What your plan’s own system must learn, so that its next file does not bring the same faults back.
      </PageHeading>
      <Panel
        title="Online changes"
        note="Corrections field by field, overrides, voids and undos, by the state’s days"
      >
        <ChangesForm today={clockIn(zoneOf(null), new Date()).day} choices={[...plans, ONE_MODE]} />
      </Panel>
      <Panel
        title="Encounters that need a replacement"
        note="No online correction or override can clear these pends"
        actions={<ExportLink path={path} query={query} />}
      >
        <div className="*:rounded-none *:border-0">
          <List
            path={path}
            query={query}
            page={page}
            filters={[{ name: "code", label: "Reason", choices: reasons }, ...plans, ONE_MODE]}
            empty={
              <Empty title="No encounter needs a replacement">
                Any <Link href="/pends">pends</Link> that you have can be cleared online.
              </Empty>
            }
          >
            <ReplacementRows
              items={page.items}
              withPlan={plans.length > 0}
              ordering={{ path, query, sort, direction }}
            />
          </List>
        </div>
      </Panel>
    </>
  );
});
