import { capacityOf } from "@/lib/core/certification/letter";
import type { CertificationView } from "@/lib/server/certification/view";
import type { ExportColumn } from "../exports/columns";
import { CERTIFICATION_STATUS, signersOf } from "./words";

export const CERTIFICATION_COLUMNS: ExportColumn<CertificationView>[] = [
  { heading: "File", value: ({ fileName }) => fileName },
  { heading: "Plan", value: ({ partnerName }) => partnerName },
  { heading: "Type", value: ({ type }) => type },
  { heading: "Received (UTC)", value: ({ receivedAt }) => receivedAt },
  { heading: "Status", value: ({ status }) => CERTIFICATION_STATUS[status].label },
  { heading: "Disposition", value: ({ disposition }) => disposition },
  { heading: "File's total", value: ({ fileTotal }) => fileTotal?.count },
  { heading: "Total of", value: ({ fileTotal }) => fileTotal?.of },
  { heading: "Media number", value: ({ letter }) => letter?.mediaNumber },
  { heading: "By", value: signersOf },
  { heading: "Capacity", value: ({ letter }) => letter && capacityOf(letter.signer) },
  { heading: "Signed (UTC)", value: ({ letter }) => letter?.signedAt },
  { heading: "SHA-256", value: ({ sha256 }) => sha256 },
];
