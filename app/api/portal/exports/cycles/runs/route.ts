import { listExport } from "@/app/api/portal/list-export";
import { CYCLE_COLUMNS } from "@/components/cycles/export-columns";
import { listCycles } from "@/lib/server/cycles/cycles";

export const GET = listExport("cycles", CYCLE_COLUMNS, listCycles);
