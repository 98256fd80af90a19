import type { PendFault, PendRow } from "@/lib/server/pends/list";
import type { ExportColumn } from "../exports/columns";

function ofEachFault(key: keyof PendFault): (row: PendRow) => string {
  return ({ faults }) => faults.map((fault) => fault[key] ?? "").join("; ");
}

export const PEND_COLUMNS: ExportColumn<PendRow>[] = [
  { heading: "CRN", value: ({ crn }) => crn },
  { heading: "Claim ID", value: ({ claimId }) => claimId },
  { heading: "Edit codes", value: ofEachFault("code") },
  { heading: "Causes", value: ofEachFault("title") },
  { heading: "Fields", value: ofEachFault("fieldName") },
  { heading: "Values sent", value: ofEachFault("value") },
  { heading: "Messages", value: ofEachFault("message") },
  { heading: "Pended on", value: ({ pendedOn }) => pendedOn },
  { heading: "Age in days", value: ({ ageDays }) => ageDays },
  { heading: "Due on", value: ({ dueOn }) => dueOn },
  { heading: "Assigned to", value: ({ assignee }) => assignee?.email },
  { heading: "Member ID", value: ({ memberId }) => memberId },
  { heading: "Member", value: ({ memberName }) => memberName },
  { heading: "Providers", value: ({ providers }) => providers.join("; ") },
  { heading: "Form", value: ({ form }) => form },
  { heading: "Service from", value: ({ serviceFrom }) => serviceFrom },
  { heading: "Service to", value: ({ serviceTo }) => serviceTo },
  { heading: "Charge", value: ({ charge }) => charge / 100 },
  { heading: "Plan", value: ({ partnerName }) => partnerName },
  { heading: "Mode", value: ({ mode }) => mode },
  { heading: "File", value: ({ submissionName }) => submissionName },
];
