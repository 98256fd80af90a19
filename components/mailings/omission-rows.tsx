import type { ReactNode } from "react";
import type { OmissionRow } from "@/lib/server/mailings/omissions";
import { type Column, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";

const COLUMNS: Column<OmissionRow>[] = [
  { heading: "Member ID", cell: ({ memberId }) => <span className="font-mono">{memberId}</span> },
  { heading: "Assigned to", cell: ({ partnerName }) => partnerName },
  { heading: "Why it was left out", cell: ({ reason }) => reason },
  {
    heading: "Suggested instead",
    cell: ({ suggestedId, suggestedName }) => (
      <>
        {suggestedName ?? suggestedId}
        {suggestedName && <Aside>{suggestedId}</Aside>}
      </>
    ),
  },
];

export function OmissionRows({ omissions }: { omissions: readonly OmissionRow[] }): ReactNode {
  return (
    <Rows label="Members left out" columns={COLUMNS} rows={omissions} keyOf={(_, place) => `${place}`} />
  );
}
