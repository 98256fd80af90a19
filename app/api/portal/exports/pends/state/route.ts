import { auditedExport } from "@/app/api/portal/audited-export";
import { STATE_PEND_COLUMNS } from "@/components/requests/export-columns";
import { exportStatePends } from "@/lib/server/requests/state-queue";

export const GET = auditedExport("pends-with-the-state", STATE_PEND_COLUMNS, exportStatePends);
