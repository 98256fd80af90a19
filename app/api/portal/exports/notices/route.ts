import { listExport } from "@/app/api/portal/list-export";
import { NOTICE_COLUMNS } from "@/components/notices/export-columns";
import { listNotices } from "@/lib/server/notices/notices";

export const GET = listExport("notices", NOTICE_COLUMNS, listNotices);
