import { auditedExport } from "@/app/api/portal/audited-export";
import { BULK_COLUMNS } from "@/components/bulk/export-columns";
import { exportBulkChanges } from "@/lib/server/bulk/view";

export const GET = auditedExport("bulk-changes", BULK_COLUMNS, exportBulkChanges);
