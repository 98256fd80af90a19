import type { ReactNode } from "react";
import { capacityOf } from "@/lib/core/certification/letter";
import { typeLabel } from "@/lib/core/record-kinds";
import type { CertificationView } from "@/lib/server/certification/view";
import { type Column, type Ordering, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { Link } from "../ui/link";
import { Time } from "../ui/time";
import { awaitedOf, CERTIFICATION_STATUS, signersOf, totalOf } from "./words";

interface CertificationRowsProps {
  label: string;
  certifications: readonly CertificationView[];
  withPlan: boolean;
  zoneOf(program: string): string;
  ordering?: Ordering;
}

export function CertificationRows({
  label,
  certifications,
  withPlan,
  zoneOf,
  ordering,
}: CertificationRowsProps): ReactNode {
  const columns: Column<CertificationView>[] = [
    {
      heading: "File",
      cell: ({ submissionId, fileName, type }) => (
        <div className="min-w-40">
          <Link href={`/files/${submissionId}`} className="link wrap-anywhere">
            {fileName}
          </Link>
          <Aside>{typeLabel(type)}</Aside>
        </div>
      ),
    },
    { heading: "Plan", hidden: !withPlan, cell: ({ partnerName }) => partnerName },
    {
      heading: "Received",
      sort: "received",
      cell: ({ receivedAt, program }) => <Time at={receivedAt} zone={zoneOf(program)} />,
    },
    {
      heading: "File’s total",
      hidden: !certifications.some(({ fileTotal }) => fileTotal),
      cell: ({ fileTotal }) => fileTotal && totalOf(fileTotal),
    },
    {
      heading: "Status",
      cell: ({ status, disposition }) => (
        <>
          <Badge {...CERTIFICATION_STATUS[status]} />
          {disposition && <Aside>The file was {disposition}</Aside>}
        </>
      ),
    },
    {
      heading: "Certifier",
      cell: (row) => (
        <div className="min-w-40 wrap-anywhere">
          {signersOf(row)}
          {row.certifiers.length > 0 && <span className="text-muted">Waiting for {awaitedOf(row)}</span>}
          {row.letter && <Aside>{capacityOf(row.letter.signer)}</Aside>}
        </div>
      ),
    },
    {
      heading: "Letter",
      hidden: !certifications.some(({ letter }) => letter),
      cell: ({ letter, responseId }) =>
        responseId ? <Link href={`/mailbox/${responseId}`}>{letter?.mediaNumber}</Link> : letter?.mediaNumber,
    },
  ];
  const keyOf = ({ submissionId }: CertificationView): string => submissionId;
  return <Rows label={label} columns={columns} rows={certifications} keyOf={keyOf} ordering={ordering} />;
}
