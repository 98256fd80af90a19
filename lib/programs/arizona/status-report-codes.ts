import type { Encounter } from "@/lib/core/encounter/encounter";
import type { ClaimStanding } from "@/lib/core/responses/response";
import { statusOf, type Status, type StatusCode } from "@/lib/core/x12/acks/encounter-statuses";

/** The state's adjudication statuses. Its internal pends, 59 and 99, never arise here. */
export const ADJUDICATION_STATUSES: Readonly<Record<Status, { code: string; name: string }>> = {
  pended: { code: "11", name: "In process" },
  approved: { code: "31", name: "Approved" },
  voided: { code: "32", name: "Voided original" },
  replaced: { code: "33", name: "Replaced original" },
  deniedByState: { code: "41", name: "Denied by the state" },
  deniedByPlan: { code: "43", name: "Denied by the plan" },
};

/** What the 277U says for each, as the companion guide prints it. */
export const STATUS_CODES: Readonly<Record<Status, StatusCode>> = {
  pended: ["P1", "02"],
  approved: ["F0", "0"],
  voided: ["F3", "686"],
  replaced: ["F3", "0"],
  deniedByState: ["F2", "23"],
  deniedByPlan: ["F0", "585"],
};

/** Ends the CRN of an institutional encounter, which is reported whole, in place of a line's number. */
export const WHOLE_CLAIM = "00";

/** An encounter's status code, and those of the lines that differ from it. It has none until it is processed. */
export function describeStatus(_: Encounter, claim: ClaimStanding): { label: string; value: string }[] {
  if (claim.status === "received") return [];
  const words = (status: Status): string =>
    `${ADJUDICATION_STATUSES[status].code} (${ADJUDICATION_STATUSES[status].name})`;
  const own = statusOf(claim);
  const differing = claim.lines.flatMap((line, at) =>
    statusOf(line) === own ? [] : `line ${at + 1}: ${words(statusOf(line))}`,
  );
  return [{ label: "State status code", value: [words(own), ...differing].join("; ") }];
}
