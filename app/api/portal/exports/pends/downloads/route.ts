import { auditedExport } from "@/app/api/portal/audited-export";
import { REPLACEMENT_COLUMNS } from "@/components/resend/export-columns";
import { exportReplacements } from "@/lib/server/changes/replacements";

export const GET = auditedExport("replacements-needed", REPLACEMENT_COLUMNS, exportReplacements);
