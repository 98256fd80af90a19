import { z } from "zod";
import { ENCOUNTER_KEYS } from "../search/encounters";
import { searchRequest } from "../search/search";
import { resend } from "./follow-up-operations";
import type { Operation } from "./operation";
import { encounterItem, pageOf, submission } from "./schemas";

const group = z.discriminatedUnion("kind", [
  pageOf(encounterItem).extend({
    kind: z.enum(ENCOUNTER_KEYS),
    tooMany: z.boolean().describe("More members or providers bear the name than were searched."),
  }),
  pageOf(resend).extend({ kind: z.literal("resend") }),
  pageOf(submission).extend({ kind: z.literal("file") }),
]);

export const SEARCH_OPERATIONS = {
  search: {
    method: "POST",
    path: "/search",
    summary: "Find encounters and files by any key. It is a POST to keep member data out of addresses",
    body: searchRequest,
    result: z.object({ groups: z.array(group).describe("Those that found something, each newest first.") }),
    refusals: { 422: "There is no text." },
  },
} as const satisfies Record<string, Operation>;
