import { sessionRoute } from "@/app/api/portal/session-route";
import { csvStream } from "@/components/exports/csv";
import { PLAN_COLUMNS } from "@/components/plans/plan-columns";
import { downloadResponseOf } from "@/lib/server/http/responses";
import { exportPlans } from "@/lib/server/partners/approvals";

export const GET = sessionRoute<never>(async ({ actor, query }) => {
  const bytes = csvStream(PLAN_COLUMNS, await exportPlans(actor, query));
  return downloadResponseOf({ name: "plans.csv", bytes }, "text/csv; charset=utf-8");
});
