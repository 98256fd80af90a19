import { z } from "zod";
import { KINDS } from "../bulk/instruction";
import { confirmation } from "../bulk/lifecycle";
import { BULK_LIMITS } from "../bulk/limits";
import { ITEM_OUTCOMES } from "../bulk/outcomes";
import { importQuery } from "../bulk/sheet/import";
import { bulkRequest } from "../bulk/start";
import { bulkQuery, itemQuery } from "../bulk/view";
import { BulkStatus, Mode } from "../db/generated/enums";
import { pendSelection } from "../pends/selection";
import type { Operation } from "./operation";
import { pageOf } from "./schemas";

const outcome = z
  .enum(ITEM_OUTCOMES)
  .describe("The encounter's status after the change, or else why it is left as it is.");

const totals = { count: z.int(), charge: z.int().describe("In cents.") };

const bulkChange = z
  .object({
    id: z.string(),
    program: z.string(),
    mode: z.enum(Mode),
    kind: z.enum(KINDS),
    title: z.string(),
    comment: z.string(),
    undoes: z.string().nullable().describe("The bulk change that this takes back."),
    status: z.enum(BulkStatus),
    stalled: z.boolean().describe("Its last try failed. It is tried again."),
    done: z.int(),
    total: z.int(),
    summary: z
      .object({
        outcomes: z.array(z.object({ outcome, ...totals })),
        edits: z.array(z.object({ code: z.string(), ...totals })).describe("Why some still pend."),
      })
      .nullable()
      .describe("From `ready` on, what would happen. Once `done`, what did."),
    email: z.string(),
    createdAt: z.iso.datetime(),
    endedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: "BulkChange" });

const item = z
  .object({
    crn: z.string(),
    claimId: z.string(),
    version: z.int().describe("The one that was chosen. A change makes the next."),
    charge: totals.charge,
    line: z.int().nullable().describe("Its first line in an imported sheet."),
    outcome: outcome.nullable(),
    applied: z.boolean(),
    message: z.string().nullable(),
    codes: z.array(z.string()).describe("The edits that pend or deny it afterwards."),
    changes: z.array(z.object({ path: z.string(), before: z.string(), after: z.string() })),
  })
  .meta({ id: "BulkItem" });

const started = { method: "POST", status: 202, result: z.object({ id: z.string() }) } as const;

const NOT_SUBMITTER = { 403: "You are not a submitter of this plan." };

export const BULK_OPERATIONS = {
  startBulkChange: {
    ...started,
    path: "/bulk-changes",
    summary: "Preview one change to many pends. Nothing changes until it is confirmed",
    body: bulkRequest,
    refusals: {
      ...NOT_SUBMITTER,
      413: `More than ${BULK_LIMITS.encounters} pends match.`,
      422: "No pend matches, they are of several plans, or the program does not allow the change.",
    },
  },
  listBulkChanges: {
    method: "GET",
    path: "/bulk-changes",
    summary: "List bulk changes, newest first",
    query: bulkQuery,
    result: pageOf(bulkChange),
  },
  getBulkChange: {
    method: "GET",
    path: "/bulk-changes/{id}",
    summary: "A bulk change's progress and totals",
    result: bulkChange,
  },
  listBulkItems: {
    method: "GET",
    path: "/bulk-changes/{id}/encounters",
    summary: "What a bulk change does to each encounter",
    query: itemQuery,
    result: pageOf(item),
  },
  confirmBulkChange: {
    ...started,
    path: "/bulk-changes/{id}/confirmation",
    summary: "Carry out a preview",
    body: confirmation,
    refusals: { ...NOT_SUBMITTER, 409: "It is not `ready`, or would change nothing." },
  },
  discardBulkChange: {
    ...started,
    path: "/bulk-changes/{id}/discard",
    summary: "Discard a preview",
    refusals: { ...NOT_SUBMITTER, 409: "It has been confirmed or discarded." },
  },
  undoBulkChange: {
    ...started,
    path: "/bulk-changes/{id}/undo",
    summary: "Preview taking a bulk change back. The answer is a new bulk change, to be confirmed",
    refusals: { ...NOT_SUBMITTER, 409: "It is not `done`, is itself an undo, or has been undone." },
  },
  exportPendSheet: {
    method: "POST",
    path: "/pend-sheets/export",
    summary: "Pends as an XLSX workbook to fill in",
    body: pendSelection,
    result: "bytes",
    refusals: {
      413: `More than ${BULK_LIMITS.sheetPends} pends match.`,
      422: "No pend matches, or they are of several plans.",
    },
  },
  importPendSheet: {
    ...started,
    path: "/pend-sheets/import",
    summary: "Preview what a filled-in sheet, XLSX or CSV, asks for. The answer is a bulk change",
    query: importQuery,
    body: "bytes",
    refusals: {
      ...NOT_SUBMITTER,
      413: `It is larger than ${BULK_LIMITS.sheetMegabytes} MB, or changes more than ${BULK_LIMITS.sheetPends} pends.`,
      422: "It has errors, which `errors` gives by line.",
    },
  },
} as const satisfies Record<string, Operation>;
