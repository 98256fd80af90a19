import { z } from "zod";
import { exclusionRequest, holdRequest } from "../dispositions/act-on-file";
import { pageQuery } from "../paging";
import type { Operation } from "./operation";
import * as schemas from "./schemas";

const NOT_OPERATOR = "You are not an operator.";
const BAD_REASON = "The reason is missing or too long.";

const droppedRecord = z
  .object({ line: z.int().describe("In the superseded file."), memberId: z.string(), summary: z.string() })
  .meta({ id: "DroppedRecord" });

export const DISPOSITION_OPERATIONS = {
  listDroppedRecords: {
    method: "GET",
    path: "/submissions/{id}/dropped-records",
    summary: "The accepted records of the superseded file of record that this file lacks",
    query: pageQuery,
    result: schemas.pageOf(droppedRecord),
  },
  withdrawFile: {
    method: "POST",
    path: "/submissions/{id}/withdrawal",
    summary: "Take a file back, until its cycle starts",
    result: schemas.submission,
    refusals: {
      403: "You are not a submitter of this plan.",
      409: "Its cycle or its processing has started, or it is final.",
    },
  },
  holdFile: {
    method: "POST",
    path: "/submissions/{id}/hold",
    summary: "Keep a validated file out of the ledger until it is released",
    body: holdRequest,
    result: schemas.submission,
    refusals: { 403: NOT_OPERATOR, 409: "It is not a validated file that awaits its turn.", 422: BAD_REASON },
  },
  releaseFile: {
    method: "POST",
    path: "/submissions/{id}/release",
    summary: "Let a file go on that is held, or whose plan is not approved for production",
    result: schemas.submission,
    refusals: { 403: NOT_OPERATOR, 409: "It does not wait to be released." },
  },
  excludeFile: {
    method: "POST",
    path: "/submissions/{id}/exclusion",
    summary: "Keep a file out of the ledger for good",
    body: exclusionRequest,
    result: schemas.submission,
    refusals: { 403: NOT_OPERATOR, 409: "Its processing has started, or it is final.", 422: BAD_REASON },
  },
} as const satisfies Record<string, Operation>;
