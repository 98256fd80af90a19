import { listExport } from "@/app/api/portal/list-export";
import { REQUEST_COLUMNS } from "@/components/requests/export-columns";
import { listRequests } from "@/lib/server/requests/requests";

export const GET = listExport("table-requests", REQUEST_COLUMNS, listRequests);
