import type { RequestView } from "@/lib/server/requests/requests";
import type { StatePendRow } from "@/lib/server/requests/state-queue";
import type { ExportColumn } from "../exports/columns";
import { statusOf } from "./request-status";

export const REQUEST_COLUMNS: ExportColumn<RequestView>[] = [
  { heading: "Change", value: ({ title }) => title },
  { heading: "Plan", value: ({ partnerName }) => partnerName },
  { heading: "Edit", value: ({ code }) => code },
  { heading: "Needed from", value: ({ neededFrom }) => neededFrom },
  { heading: "Raised (UTC)", value: ({ raisedAt }) => raisedAt },
  { heading: "Raised by", value: ({ raisedBy }) => raisedBy },
  { heading: "Due", value: ({ dueOn }) => dueOn },
  { heading: "Days left", value: ({ daysLeft }) => daysLeft },
  { heading: "Status", value: (request) => statusOf(request).label },
  { heading: "Closed (UTC)", value: ({ closedAt }) => closedAt },
  { heading: "Closed by", value: ({ closedBy }) => closedBy },
  { heading: "Approved from", value: ({ startsOn }) => startsOn },
];

export const STATE_PEND_COLUMNS: ExportColumn<StatePendRow>[] = [
  { heading: "CRN", value: ({ crn }) => crn },
  { heading: "Plan", value: ({ partnerName }) => partnerName },
  { heading: "Claim number", value: ({ claimId }) => claimId },
  { heading: "Edit", value: ({ code }) => code },
  { heading: "Service from", value: ({ serviceFrom }) => serviceFrom },
  { heading: "Service to", value: ({ serviceTo }) => serviceTo },
  { heading: "Charge", value: ({ charge }) => charge / 100 },
  { heading: "Pended", value: ({ pendedOn }) => pendedOn },
  { heading: "Days pended", value: ({ age }) => age },
  { heading: "The state's comment", value: ({ comment }) => comment },
];
