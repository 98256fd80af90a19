import { listExport } from "@/app/api/portal/list-export";
import { PLAN_COLUMNS } from "@/components/plans/plan-columns";
import { listPlans } from "@/lib/server/partners/approvals";

export const GET = listExport("plans", PLAN_COLUMNS, listPlans);
