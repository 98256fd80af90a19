import { z } from "zod";
import { CODE_SETS } from "@/lib/core/encounter/reference";
import { LARGEST_ATTACHMENT_MB } from "@/lib/core/reference/table-change/change";
import { EncounterStatus, Mode, RequestStatus } from "../db/generated/enums";
import { previewQuery, requestDecision } from "../requests/decide";
import { newRequest } from "../requests/raise";
import { requestQuery } from "../requests/requests";
import { stateDecision } from "../requests/settle";
import { stateQuery } from "../requests/state-queue";
import { whichProgram, type Operation } from "./operation";
import { pageOf } from "./schemas";

const day = z.iso.date();
const time = z.iso.datetime();

const change = z.union([
  z.object({
    kind: z.enum(["place", "modifier", "sex", "min-age", "max-age", "units"]),
    procedure: z.string(),
    value: z.union([z.string(), z.number()]).describe("What is to be allowed."),
  }),
  z.object({ kind: z.literal("code"), set: z.enum(CODE_SETS), code: z.string(), through: day.nullable() }),
]);

const request = z
  .object({
    id: z.string(),
    program: z.string(),
    partnerName: z.string(),
    crn: z.string().describe("The encounter from which it was raised."),
    code: z.string().describe("The edit."),
    title: z.string(),
    change,
    neededFrom: day,
    explanation: z.string(),
    references: z.string(),
    attachment: z.object({ name: z.string(), size: z.int() }).nullable(),
    status: z.enum(RequestStatus),
    raisedBy: z.string(),
    raisedAt: time,
    dueOn: day,
    daysLeft: z.int().nullable().describe("While it is open. Below zero, it is overdue."),
    closedBy: z.string().nullable(),
    closedAt: time.nullable(),
    feedback: z.string().nullable(),
    startsOn: day.nullable().describe("The first date of service, as approved."),
  })
  .meta({ id: "TableRequest" });

const requestDetail = request
  .extend({
    pends: z
      .object({ covered: z.int(), cleared: z.int(), waiting: z.int().describe("Not yet edited again.") })
      .nullable()
      .describe("Once it is approved, the plan's pends that it covered."),
  })
  .meta({ id: "TableRequestDetail" });

const periods = z
  .array(
    z.object({
      from: day,
      to: day.nullable(),
      places: z.array(z.string()).optional(),
      modifiers: z.array(z.string()).optional(),
      minAge: z.number().optional(),
      maxAge: z.number().optional(),
      sex: z.string().optional(),
      maxDailyUnits: z.number().optional(),
    }),
  )
  .readonly();

const preview = z.object({
  startsOn: day,
  table: z.object({
    loaded: z.boolean(),
    before: periods,
    after: periods.nullable().describe("Null where approval would not change the table."),
  }),
  plans: z.array(
    z.object({
      partnerName: z.string(),
      mode: z.enum(Mode),
      covered: z.int(),
      cleared: z.int().describe("Those that nothing else would hold."),
      earliest: day.nullable(),
      partial: z.boolean().describe("There were too many to try, so there may be more."),
    }),
  ),
});

const statePend = z
  .object({
    crn: z.string(),
    program: z.string(),
    version: z.int(),
    partnerName: z.string(),
    claimId: z.string(),
    code: z.string(),
    title: z.string(),
    pendedOn: day,
    comment: z.string().nullable().describe("The operator's, once it is upheld."),
  })
  .meta({ id: "StatePend" });

const stateCase = z.object({
  crn: z.string(),
  version: z.int(),
  upheld: z.object({ at: time, by: z.string(), comment: z.string() }).nullable(),
  disputes: z.array(
    z.object({
      code: z.string(),
      message: z.string(),
      other: z
        .object({ crn: z.string().nullable(), partnerName: z.string().nullable(), claimId: z.string() })
        .nullable()
        .describe("A claim that the state paid has no CRN or plan."),
    }),
  ),
});

const CLOSED = { 409: "The request is no longer open." };

export const REQUEST_OPERATIONS = {
  listTableRequests: {
    method: "GET",
    path: "/table-requests",
    summary: "List requests to update a reference table",
    query: requestQuery,
    result: pageOf(request),
  },
  raiseTableRequest: {
    method: "POST",
    path: "/table-requests",
    summary: "Ask for the change to a table that would clear a finding (submitter)",
    body: newRequest,
    result: requestDetail,
    refusals: {
      409: "Your plan has an open request for it, which the problem names, or the table now allows it.",
      422: "No change to a table can clear that finding.",
    },
  },
  getTableRequest: {
    method: "GET",
    path: "/table-requests/{id}",
    summary: "Follow a request",
    result: requestDetail,
  },
  attachToTableRequest: {
    method: "POST",
    path: "/table-requests/{id}/attachment",
    summary: "Attach one file of evidence to an open request (submitter)",
    query: z.object({ name: z.string() }),
    body: "bytes",
    result: requestDetail,
    refusals: { ...CLOSED, 413: `The file is over ${LARGEST_ATTACHMENT_MB} MB.` },
  },
  getTableRequestAttachment: {
    method: "GET",
    path: "/table-requests/{id}/attachment",
    summary: "Download a request's attachment",
    result: "bytes",
  },
  withdrawTableRequest: {
    method: "POST",
    path: "/table-requests/{id}/withdrawal",
    summary: "Withdraw an open request (submitter)",
    result: requestDetail,
    refusals: CLOSED,
  },
  previewTableRequest: {
    method: "GET",
    path: "/table-requests/{id}/preview",
    summary: "See what approval would do to the table and to pends",
    query: previewQuery,
    result: preview,
    refusals: CLOSED,
  },
  decideTableRequest: {
    method: "POST",
    path: "/table-requests/{id}/decision",
    summary: "Approve or decline a request (operator)",
    body: requestDecision,
    result: requestDetail,
    refusals: CLOSED,
  },
  listStatePends: {
    method: "GET",
    path: "/state-pends",
    summary: "List the pends that only the state can settle, oldest first",
    query: stateQuery,
    result: pageOf(statePend),
  },
  getStatePend: {
    method: "GET",
    path: "/state-pends/{crn}",
    summary: "See which claim is the other side of a pend (operator)",
    query: whichProgram,
    result: stateCase,
  },
  settleStatePend: {
    method: "POST",
    path: "/state-pends/{crn}/decision",
    summary: "Set the edit aside, or uphold it (operator)",
    query: whichProgram,
    body: stateDecision,
    result: z.object({ crn: z.string(), version: z.int(), status: z.enum(EncounterStatus) }),
    refusals: { 409: "The encounter has changed, or nothing on it waits for the state." },
  },
} as const satisfies Record<string, Operation>;
