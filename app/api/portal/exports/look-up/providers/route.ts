import { listExport } from "@/app/api/portal/list-export";
import { PROVIDER_COLUMNS } from "@/components/look-up/look-up-columns";
import { lookUpProviders } from "@/lib/server/look-up/providers";

export const GET = listExport("providers", PROVIDER_COLUMNS, lookUpProviders);
