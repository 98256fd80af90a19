import { z } from "zod";
import { CHANGE_KINDS, changeQuery } from "../changes/changes";
import { replacementQuery } from "../changes/replacements";
import { DeniedBy, EncounterStatus, Mode, ResendStatus } from "../db/generated/enums";
import { closeRequest, reopenRequest } from "../resend/close";
import { resendQuery } from "../resend/list";
import { RESEND_KINDS } from "../resend/store";
import type { Operation } from "./operation";
import { encounterItem, pageOf } from "./schemas";

const text = z.string();

export const resend = z
  .object({
    id: text,
    mode: z.enum(Mode),
    kind: z
      .enum(RESEND_KINDS)
      .describe("`file` stands for the claims of a file whose numbers could not be read."),
    claimId: text.nullable(),
    voids: z.boolean(),
    charge: z.int().nullable().describe("In cents. Of the denied lines alone, where `lines` has any."),
    code: text,
    message: text,
    lines: z.array(z.int()),
    since: z.iso.date().describe("The day on which it first failed."),
    age: z.int().describe("In days."),
    attempts: z.int(),
    submissionId: text.describe("The file in which it last failed."),
    crn: text.nullable().describe("Of a denied encounter."),
    status: z.enum(ResendStatus),
    endedAt: z.iso.datetime().nullable(),
    resentIn: z.object({ submissionId: text, crn: text.nullable() }).nullable(),
    closedBy: text.nullable(),
    closeReason: text.nullable(),
  })
  .meta({ id: "Resend" });

const change = z
  .object({
    id: text,
    at: z.iso.datetime(),
    kind: z.enum(CHANGE_KINDS),
    by: text,
    mode: z.enum(Mode),
    crn: text,
    claimId: text,
    version: z.int().describe("The version that it made."),
    changes: z.array(z.object({ path: text, label: text, before: text, after: text })),
    overridden: z.array(text),
    reason: z.object({ code: text, title: text }).nullable(),
    comment: text,
    bulkChangeId: text.nullable(),
    status: z.enum(EncounterStatus).describe("Where it left the encounter."),
    deniedBy: z.enum(DeniedBy).nullable(),
    codes: z.array(text).describe("The edits that still pended or denied it."),
  })
  .meta({ id: "OnlineChange" });

const fault = z.object({
  code: text,
  fieldName: text.optional(),
  value: text.optional(),
  message: text,
  fix: text,
});
const changed = z.object({ count: z.int() });
const REFUSALS = { 403: "You are not a submitter of the plan.", 404: "One of the IDs is not yours." };

export const FOLLOW_UP_OPERATIONS = {
  listResends: {
    method: "GET",
    path: "/resends",
    summary: "List the rejected and state-denied claims that wait to be sent again",
    query: resendQuery,
    result: pageOf(resend),
  },
  closeResends: {
    method: "POST",
    path: "/resends/closure",
    summary: "Close claims that will not be sent again",
    body: closeRequest,
    result: changed,
    refusals: { ...REFUSALS, 409: "None of them is waiting.", 422: "There is no reason, or no selection." },
  },
  reopenResends: {
    method: "POST",
    path: "/resends/reopening",
    summary: "Put closed claims back in the list to resend",
    body: reopenRequest,
    result: changed,
    refusals: { ...REFUSALS, 409: "None of them can be reopened." },
  },
  listChanges: {
    method: "GET",
    path: "/changes",
    summary: "List a period's online corrections, overrides, voids and undos, oldest first",
    query: changeQuery,
    result: pageOf(change),
  },
  listReplacements: {
    method: "GET",
    path: "/replacements-needed",
    summary: "List the pends that no online correction or override can clear",
    query: replacementQuery,
    result: pageOf(z.object({ ...encounterItem.shape, faults: z.array(fault) })),
  },
} as const satisfies Record<string, Operation>;
