import type { Metadata } from "next";
import { encounterHref } from "@/components/encounters/encounter-href";
import { PAGE_SIZE } from "@/components/lists/address";
import { ExportLink, List } from "@/components/lists/list";
import { STATE_QUEUE as path, stateCaseHref } from "@/components/requests/paths";
import { StateRows } from "@/components/requests/state-rows";
import { Empty } from "@/components/ui/empty";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PageHeading } from "@/components/ui/page-heading";
import { countOf } from "@/lib/core/values/words";
import { can } from "@/lib/server/auth/actor";
import { countStatePends, listStatePends } from "@/lib/server/requests/state-queue";
import { planFilter } from "../../plan-filter";
import { portalPage } from "../../portal-page";

export const metadata: Metadata = { title: "State’s queue" };

export default portalPage(path, async ({ actor, query }) => {
  const { sort = "pended", direction = "asc" } = query;
  const operates = can(actor, "operate");
  const [page, plans, toVoid] = await Promise.all([
    listStatePends(actor, { ...query, limit: PAGE_SIZE }),
    planFilter(actor),
    operates ? 0 : countStatePends(actor, "upheld"),
  ]);
  return (
    <>
      <PageHeading title="State’s queue" actions={<ExportLink path={path} query={query} />}>
        Pends that only the state can settle, such as a service that another plan has also paid. The state
        sets the edit aside, or upholds it, and then the plan voids the encounter.
      </PageHeading>
      {toVoid > 0 && (
        <Notice
          tone="bad"
          title={`Void ${countOf(toVoid, "encounter")} whose pend the state has upheld`}
          action={query.standing !== "upheld" && <Link href={`${path}?standing=upheld`}>See which</Link>}
        />
      )}
      <List
        path={path}
        query={query}
        page={page}
        filters={[
          {
            name: "standing",
            label: "Standing",
            unset: "Waiting for the state",
            choices: { upheld: { label: "Upheld, to be voided" } },
          },
          ...plans,
          { name: "mode", label: "Mode", unset: "Production", choices: { test: { label: "Test" } } },
        ]}
        empty={
          <Empty title="Nothing waits for the state">
            Such a pend comes here by itself. Every other is in <Link href="/pends">the queue</Link>.
          </Empty>
        }
      >
        <StateRows
          pends={page.items}
          withPlan={plans.length > 0}
          hrefOf={(pend) =>
            can(actor, "operate", { program: pend.program, partnerId: null })
              ? stateCaseHref(pend)
              : encounterHref(pend)
          }
          ordering={{ path, query, sort, direction }}
        />
      </List>
    </>
  );
});
