import type { OmissionRow } from "@/lib/server/mailings/omissions";
import type { ExportColumn } from "../exports/columns";

export const OMISSION_EXPORT: ExportColumn<OmissionRow>[] = [
  { heading: "Member ID", value: ({ memberId }) => memberId },
  { heading: "Assigned to", value: ({ partnerName }) => partnerName },
  { heading: "Why it was left out", value: ({ reason }) => reason },
  { heading: "Suggested provider ID", value: ({ suggestedId }) => suggestedId },
  { heading: "Suggested provider", value: ({ suggestedName }) => suggestedName },
];
