import { z } from "zod";
import { whichProgram, type Operation } from "./operation";
import * as schemas from "./schemas";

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
  getCycle: { method: "GET", path: "/cycles/{id}", summary: "A cycle's progress", result: schemas.cycle },
} as const satisfies Record<string, Operation>;
