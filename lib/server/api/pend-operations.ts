import { z } from "zod";
import { DUE, SOON_DAYS } from "@/lib/core/encounter/pend-deadline";
import { Mode } from "../db/generated/enums";
import { assignmentRequest } from "../pends/assign";
import { pendFilter } from "../pends/filter";
import { pendQuery } from "../pends/list";
import { noteRequest } from "../pends/notes";
import { viewRequest } from "../pends/views";
import { whichProgram, type Operation } from "./operation";
import { pageOf } from "./schemas";

const cents = z.number().describe("In cents.");
const forState = z.boolean().describe("Only the state can settle it.");
const assignee = z.object({ id: z.string(), email: z.string() });

const pend = z
  .object({
    crn: z.string(),
    program: z.string(),
    mode: z.enum(Mode),
    version: z.number(),
    form: z.string(),
    claimId: z.string(),
    memberId: z.string(),
    providers: z.array(z.string()),
    serviceFrom: z.string(),
    serviceTo: z.string(),
    charge: cents,
    submissionId: z.string(),
    pendedOn: z.string().describe("The day on which it first pended."),
    ageDays: z.number(),
    dueOn: z.string().nullable(),
    due: z.enum(DUE),
    forState,
    assignee: assignee.nullable(),
    notes: z.number().describe("How many it has."),
    faults: z
      .array(
        z.object({
          code: z.string(),
          title: z.string(),
          fieldName: z.string().optional(),
          value: z.string().optional(),
          message: z.string(),
          count: z.number(),
        }),
      )
      .describe("For each edit that pends it, the first finding and how many there are."),
  })
  .meta({ id: "Pend" });

const totals = z.object({
  count: z.number(),
  charge: cents,
  oldestDays: z.number().nullable(),
  overdue: z.number(),
  dueSoon: z.number().describe(`Due today or within ${SOON_DAYS} days.`),
});

const note = z
  .object({ id: z.string(), at: z.string(), by: z.string(), text: z.string() })
  .meta({ id: "Note" });
const view = z.object({ id: z.string(), ...viewRequest.shape, name: z.string() }).meta({ id: "PendView" });

export const PEND_OPERATIONS = {
  listPends: {
    method: "POST",
    path: "/pends/search",
    summary: "List the open pends that match a filter. It is a POST to keep member data out of addresses",
    body: pendQuery,
    result: pageOf(pend),
  },
  groupPends: {
    method: "POST",
    path: "/pends/groups",
    summary: "Count the open pends that match a filter, by cause",
    body: pendFilter,
    result: z.object({
      total: totals.describe("Each encounter once."),
      groups: z
        .array(
          totals.extend({
            code: z.string(),
            title: z.string(),
            fix: z.string(),
            forState,
            program: z.string(),
          }),
        )
        .describe("An encounter with two causes is in both groups."),
    }),
  },
  listAssignees: {
    method: "GET",
    path: "/pends/assignees",
    summary: "List the submitters to whom pends can be assigned",
    query: pendFilter.pick({ program: true, partner: true }).strip(),
    result: pageOf(assignee),
  },
  assignPends: {
    method: "POST",
    path: "/pends/assignments",
    summary: "Assign pends to a submitter of their plan, or to nobody",
    body: assignmentRequest,
    result: z.object({ assigned: z.number() }),
    refusals: {
      403: "You are not a submitter of the plan.",
      422: "The request is malformed, or the assignee is not a submitter of the plan.",
    },
  },
  listPendViews: {
    method: "GET",
    path: "/pends/views",
    summary: "List your saved views of the queue",
    result: pageOf(view),
  },
  savePendView: {
    method: "POST",
    path: "/pends/views",
    summary: "Save a filter and an order under a name",
    body: viewRequest,
    result: view,
    refusals: { 409: "You have as many views as can be kept.", 422: "The name or the filter is malformed." },
  },
  removePendView: {
    method: "POST",
    path: "/pends/views/{id}/removal",
    summary: "Remove one of your saved views",
    result: z.object({ id: z.string() }),
  },
  listNotes: {
    method: "GET",
    path: "/encounters/{crn}/notes",
    summary: "List an encounter's notes, oldest first",
    query: whichProgram,
    result: pageOf(note),
  },
  addNote: {
    method: "POST",
    path: "/encounters/{crn}/notes",
    summary: "Leave a note on an encounter",
    query: whichProgram,
    body: noteRequest,
    result: note,
    refusals: {
      403: "You are not a submitter of the plan.",
      409: "The encounter has as many notes as can be kept.",
      422: "The note is empty or too long.",
    },
  },
} as const satisfies Record<string, Operation>;
