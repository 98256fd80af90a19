import { z } from "zod";
import { cycleQuery } from "../cycles/cycles";
import { DeniedBy, EncounterStatus } from "../db/generated/enums";
import { whichProgram, type Operation } from "./operation";
import * as schemas from "./schemas";

const cycleItem = schemas.cycle
  .extend({ cutOff: z.iso.datetime().nullable().describe("Null for a cycle that an operator started.") })
  .meta({ id: "CycleItem" });

const change = {
  charge: z.int().describe("The change in approved charges, in cents."),
  paid: z.int().describe("The change in what plans paid for approved lines, in cents."),
};

const outcome = z.object({
  cause: z.string(),
  status: z.enum(EncounterStatus),
  deniedBy: z.enum(DeniedBy).nullable(),
  encounters: z.int(),
  ...change,
});

const tracked = z.object({
  type: z.string(),
  files: z.int(),
  records: z.int(),
  accepted: z.int(),
  rejected: z.int(),
});

const totals = z.object({
  outcomes: z.array(outcome),
  ...change,
  tracked: z.array(tracked).describe("Its tracking files, by type."),
});

const cycle = cycleItem
  .extend({ totals: totals.nullable().describe("Null until it has finished.") })
  .meta({ id: "CycleWithTotals" });

export const CYCLE_OPERATIONS = {
  runCycle: {
    method: "POST",
    path: "/cycles",
    summary: "Run the program's cycle now",
    query: whichProgram,
    status: 202,
    result: z.object({ id: z.string() }),
    refusals: { 403: "You are not an operator." },
  },
  listCycles: {
    method: "GET",
    path: "/cycles",
    summary: "List cycles, newest first",
    query: cycleQuery.pick({ cursor: true, limit: true, program: true, status: true }),
    result: schemas.pageOf(cycleItem),
    refusals: { 403: "You are not an operator." },
  },
  getCycle: { method: "GET", path: "/cycles/{id}", summary: "A cycle's progress and totals", result: cycle },
  getCycleResults: {
    method: "GET",
    path: "/cycles/{id}/results",
    summary: "A cycle's results as CSV, with a row for each event and line",
    result: "bytes",
    refusals: { 409: "The cycle has not finished." },
  },
} as const satisfies Record<string, Operation>;
