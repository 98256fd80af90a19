import type { Metadata } from "next";
import { editLabel } from "@/components/encounters/edit-words";
import { PAGE_SIZE } from "@/components/lists/address";
import { ExportLink, List } from "@/components/lists/list";
import { ONE_MODE } from "@/components/resend/ledger-filter";
import { ResendTable } from "@/components/resend/resend-table";
import { RESEND_KIND, RESEND_STATUS } from "@/components/resend/words";
import { Empty } from "@/components/ui/empty";
import { formatCount } from "@/components/ui/format";
import { PageHeading } from "@/components/ui/page-heading";
import { formatDollars } from "@/lib/core/values/money";
import { countOf } from "@/lib/core/values/words";
import { getSubmission } from "@/lib/server/intake/submissions";
import { parseQuery } from "@/lib/server/paging";
import { listResends, resendFilter, totalResends } from "@/lib/server/resend/list";
import { planFilter } from "../../plan-filter";
import { portalPage } from "../../portal-page";
import { close, reopen } from "./actions";

export const metadata: Metadata = { title: "To resend" };

const path = "/pends/resend";
const { waiting, ...ENDINGS } = RESEND_STATUS;
const AGES = Object.fromEntries([7, 30, 60, 90].map((days) => [days, { label: `Over ${days} days` }]));

export default portalPage(path, async ({ actor, query, programs }) => {
  const { sort = "since", direction = "asc", submission, code } = query;
  const [page, totals, plans] = await Promise.all([
    listResends(actor, { ...query, limit: PAGE_SIZE }),
    totalResends(actor, query),
    planFilter(actor),
  ]);
  const { reasons } = code ? await totalResends(actor, { ...query, code: "" }) : totals;
  const file = submission ? await getSubmission(actor, submission) : undefined;
  const waits = (query.status || "waiting") === "waiting";
  const choices = reasons.map((each) => [
    each.code,
    { label: `${editLabel(each)} (${formatCount(each.count)})` },
  ]);
  return (
    <>
      <PageHeading
        title="To resend"
        badges={
          <p className="text-muted">
            {countOf(totals.count, "item")} · {formatDollars(totals.charge)}
          </p>
        }
        actions={<ExportLink path={path} query={query} />}
      >
        Claims that the state rejected or denied. Each waits until a later file brings in the same claim ID,
        or you close it.
      </PageHeading>
      <List
        path={path}
        query={query}
        page={page}
        filters={[
          {
            name: "status",
            label: "Status",
            unset: waiting.label,
            choices: { ...ENDINGS, any: { label: "All" } },
          },
          { name: "kind", label: "What happened", choices: RESEND_KIND },
          {
            name: "code",
            label: "Reason",
            choices: { ...(code && { [code]: { label: code } }), ...Object.fromEntries(choices) },
          },
          { name: "olderThan", label: "Age", choices: AGES },
          ...plans,
          ONE_MODE,
          { name: "claimId", label: "Claim ID" },
        ]}
        narrowedTo={file && { name: "submission", label: `Only what failed in ${file.name}` }}
        empty={
          <Empty title="Nothing is waiting to be resent">
            A claim appears here as soon as it is rejected or denied. Choose another status to see how earlier
            ones ended.
          </Empty>
        }
      >
        <ResendTable
          label="To resend"
          items={page.items}
          withPlan={plans.length > 0}
          withStatus={!waits}
          zones={Object.fromEntries(programs.map(({ id, timeZone }) => [id, timeZone]))}
          ordering={{ path, query, sort, direction }}
          matching={
            waits ? { filter: parseQuery(resendFilter.strip(), query), count: totals.count } : undefined
          }
          close={close}
          reopen={reopen}
        />
      </List>
    </>
  );
});
