import type { ReactNode } from "react";
import type { Finding } from "@/lib/core/edits/finding";
import type { Recourse } from "@/lib/server/requests/recourse";
import { formatDay } from "../ui/format";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { newRequestHref, requestHref, stateCaseHref } from "./paths";
import { timeLeft } from "./request-status";

interface Props<Kind extends Recourse["kind"] = Recourse["kind"]> {
  recourse: Extract<Recourse, { kind: Kind }>;
  encounter: { crn: string; program: string };
  finding: Pick<Finding, "code" | "severity">;
}

function TableRecourse({ recourse, encounter, finding }: Props<"table">): ReactNode {
  const { title, day, nth, request, allowedNow, canAsk } = recourse;
  if (allowedNow) {
    return (
      <Notice tone="good" title="The state's table now allows this">
        {finding.severity === "deny"
          ? "A denial is final, so send the claim again."
          : "The encounter is about to be edited again."}
      </Notice>
    );
  }
  if (request && request.daysLeft !== null) {
    return (
      <Notice tone="active" title="The plan has asked the state to update the table">
        <p>
          <Link href={requestHref(request)}>{request.title}</Link>, from {formatDay(request.neededFrom)}.{" "}
          {timeLeft(request.daysLeft)}.
          {request.neededFrom > day && " That start is too late for this encounter."}
        </p>
      </Notice>
    );
  }
  if (!canAsk && !request) return null;
  return (
    <p className="text-sm">
      {request && (
        <>
          <Link href={requestHref(request)}>An earlier request</Link> was {request.status}
          {request.startsOn && ` from ${formatDay(request.startsOn)}`}.{" "}
        </>
      )}
      {canAsk && (
        <>
          If the claim is right,{" "}
          <Link href={newRequestHref(encounter, finding.code, nth)}>request a table update</Link>: “{title}”.
        </>
      )}
    </p>
  );
}

function StateRecourse({ recourse: { upheld, canDecide }, encounter }: Props<"state">): ReactNode {
  const link = canDecide && (
    <Link href={stateCaseHref(encounter)}>{upheld ? "See the decision" : "Decide it"}</Link>
  );
  return upheld ? (
    <Notice tone="bad" title="The state has upheld this pend" action={link}>
      <p className="font-medium">
        {canDecide ? "The plan is to void this encounter." : "Void this encounter."}
      </p>
      <p className="wrap-anywhere whitespace-pre-wrap">{upheld.comment}</p>
    </Notice>
  ) : (
    <Notice tone="active" title="This pend is with the state" action={link}>
      It is in the operator&apos;s queue, so there is no need to ask. The decision will show here.
    </Notice>
  );
}

/** Where a plan turns with a finding that its own data cannot put right. */
export function RecourseNote({ recourse, ...about }: Props): ReactNode {
  if (recourse.kind === "table") return <TableRecourse recourse={recourse} {...about} />;
  if (recourse.kind === "state") return <StateRecourse recourse={recourse} {...about} />;
  return (
    <Notice tone="neutral" title="This goes to provider registration">
      <p className="wrap-anywhere">
        No table update can clear it. If the claim is right, help the provider contact the state&apos;s
        provider registration{recourse.contact ? `: ${recourse.contact}` : "."}
      </p>
    </Notice>
  );
}
