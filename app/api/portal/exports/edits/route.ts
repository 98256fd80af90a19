import { listExport } from "@/app/api/portal/list-export";
import { EDIT_COLUMNS } from "@/components/edits/edit-columns";
import { listEdits } from "@/lib/server/edits/edits";

export const GET = listExport("edits", EDIT_COLUMNS, listEdits);
