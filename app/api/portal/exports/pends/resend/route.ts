import { auditedExport } from "@/app/api/portal/audited-export";
import { RESEND_COLUMNS } from "@/components/resend/export-columns";
import { exportResends } from "@/lib/server/resend/list";

export const GET = auditedExport("to-resend", RESEND_COLUMNS, exportResends);
