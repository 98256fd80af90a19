import type { ReactNode } from "react";
import type { LimitUse } from "@/lib/server/look-up/limit-use";
import type { MemberPage, MemberRow } from "@/lib/server/look-up/members";
import { type Column, Rows } from "../lists/rows";
import { Badge } from "../ui/badge";
import { Fact, Facts } from "../ui/facts";
import { formatCount, formatDay } from "../ui/format";
import { Panel } from "../ui/panel";
import { Dated } from "./spans";
import { allowanceWords, spanWords } from "./words";

const LIMIT_COLUMNS: Column<LimitUse>[] = [
  { heading: "Benefit limit", cell: ({ name }) => name },
  { heading: "Contract year", cell: ({ year }) => spanWords(year) },
  { heading: "Allowed", align: "right", cell: allowanceWords },
  { heading: "Used, all payers", align: "right", cell: ({ used }) => formatCount(used) },
  {
    heading: "Left",
    align: "right",
    cell: ({ most, used }) =>
      used < most ? formatCount(most - used) : <Badge label="Used up" tone="waiting" />,
  },
];

function Coverage({ member }: { member: MemberRow }): ReactNode {
  const { eligibility, otherCoverage } = member;
  return (
    <Facts>
      <Fact label="Enrollment">
        {member.enrollments.map((span) => (
          <Dated key={`${span.planId} ${span.from}`} span={span}>
            {span.planName ?? `Plan ${span.planId}`}
            {span.rateCell && `, rate cell ${span.rateCell}`}
          </Dated>
        ))}
        {member.enrollments.length === 0 && "None"}
      </Fact>
      <Fact label="Eligibility">
        {eligibility?.map((span, place) => (
          <Dated key={place} span={span}>
            {span.group ?? "Eligible"}
          </Dated>
        )) ?? "While enrolled"}
        {eligibility?.length === 0 && "None"}
      </Fact>
      <Fact label="Other coverage">
        {otherCoverage.map((span, place) => (
          <Dated key={place} span={span}>
            {[
              span.payerName,
              span.payerId && `payer ID ${span.payerId}`,
              span.policyNumber && `policy ${span.policyNumber}`,
            ]
              .filter(Boolean)
              .join(", ")}
          </Dated>
        ))}
        {otherCoverage.length === 0 && "None on file"}
      </Fact>
    </Facts>
  );
}

interface MemberCardProps {
  member: MemberRow;
  page: MemberPage;
  /** Goes last, as a timeline does. */
  children?: ReactNode;
}

export function MemberCard({ member, page: { on, withCoverage }, children }: MemberCardProps): ReactNode {
  const { id, lastName, firstName, pseudo, deathDate, county, enrolled, assignment, limits } = member;
  // Someone who is assigned to a provider is not meant to be in a plan.
  const feeForService = assignment && member.enrollments.length === 0;
  const standing = feeForService
    ? "In no plan"
    : `${enrolled ? "Enrolled" : "Not enrolled"} on ${formatDay(on)}`;
  const tone = enrolled ? "good" : feeForService ? "neutral" : "bad";
  return (
    <Panel
      title={[lastName, firstName].filter(Boolean).join(", ") || "Unidentified member"}
      note={<span className="font-mono">{id}</span>}
      actions={withCoverage && <Badge label={standing} tone={tone} />}
    >
      <div className="space-y-3 p-4">
        {pseudo ? (
          <p>This is a pseudo-ID, for anyone whom the plan could not identify.</p>
        ) : (
          <Facts>
            <Fact label="Born">{formatDay(member.birthDate)}</Fact>
            {deathDate && <Fact label="Died">{formatDay(deathDate)}</Fact>}
            <Fact label="Sex">{member.sex}</Fact>
            {county && <Fact label="County">{county}</Fact>}
            {assignment && (
              <Fact label="Assigned to">
                <Dated span={{ from: assignment.assignedOn, to: null }}>{assignment.to}</Dated>
              </Fact>
            )}
          </Facts>
        )}
        {withCoverage && <Coverage member={member} />}
      </div>
      {limits.length > 0 && (
        <div className="border-t">
          <Rows
            label={`Benefit limits of ${id}`}
            columns={LIMIT_COLUMNS}
            rows={limits}
            keyOf={({ name }) => name}
          />
        </div>
      )}
      {children}
    </Panel>
  );
}
