import { auditedExport } from "@/app/api/portal/audited-export";
import { byField, CHANGE_COLUMNS } from "@/components/resend/export-columns";
import { exportChanges } from "@/lib/server/changes/changes";

export const GET = auditedExport("online-changes", CHANGE_COLUMNS, async (actor, query) =>
  byField(await exportChanges(actor, query)),
);
