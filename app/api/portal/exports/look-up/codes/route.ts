import { listExport } from "@/app/api/portal/list-export";
import { CODE_COLUMNS } from "@/components/look-up/look-up-columns";
import { lookUpCodes } from "@/lib/server/look-up/codes";

export const GET = listExport("codes", CODE_COLUMNS, lookUpCodes);
