import { listExport } from "@/app/api/portal/list-export";
import { TRANSMISSION_COLUMNS } from "@/components/cycles/export-columns";
import { listTransmissions } from "@/lib/server/cycles/transmissions";

export const GET = listExport("transmissions", TRANSMISSION_COLUMNS, listTransmissions);
