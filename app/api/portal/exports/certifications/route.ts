import { listExport } from "@/app/api/portal/list-export";
import { CERTIFICATION_COLUMNS } from "@/components/certification/export-columns";
import { listCertifications } from "@/lib/server/certification/view";

export const GET = listExport("certifications", CERTIFICATION_COLUMNS, listCertifications);
