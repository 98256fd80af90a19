import { z } from "zod";
import { ALL_EFFECTS, editQuery } from "../edits/edits";
import type { Operation } from "./operation";
import { pageOf } from "./schemas";

const effect = z.enum(ALL_EFFECTS);

const edit = z
  .object({
    code: z.string(),
    ours: z.boolean().describe("False for a code that the state's documents print."),
    title: z.string(),
    fix: z.string(),
    source: z.string(),
    checks: z.enum(["encounter", "file"]),
    effect: effect.describe("On what is received today."),
    schedule: z
      .array(z.object({ from: z.iso.date().nullable(), effect }))
      .readonly()
      .describe(
        "By day of receipt. Each period lasts until the next begins, and the first has no beginning.",
      ),
    needs: z.string().nullable().describe("The state's data that it reads."),
    loaded: z.boolean().describe("False while it is skipped for want of that data."),
    codeSets: z
      .array(z.string())
      .describe("Where it needs codes, the sets that are loaded. It checks no other."),
  })
  .meta({ id: "Edit" });

export const EDIT_OPERATIONS = {
  listEdits: {
    method: "GET",
    path: "/edits",
    summary: "List the program's edits, with what each does today and its coming changes",
    query: editQuery.pick({ cursor: true, limit: true, program: true, search: true, effect: true }),
    result: pageOf(edit),
  },
} as const satisfies Record<string, Operation>;
