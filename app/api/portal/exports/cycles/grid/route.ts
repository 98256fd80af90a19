import { listExport } from "@/app/api/portal/list-export";
import { GRID_COLUMNS } from "@/components/cycles/export-columns";
import { listGridEntries } from "@/lib/server/cycles/grid";

export const GET = listExport("who-has-sent-what", GRID_COLUMNS, listGridEntries);
