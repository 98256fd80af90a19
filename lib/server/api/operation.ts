import { z } from "zod";
import { shortText } from "../text";

/** One call of the API. The routes are built from these, and so is the OpenAPI document. */
export interface Operation {
  method: "GET" | "POST";
  path: string;
  summary: string;
  /** It needs no token. */
  open?: true;
  query?: z.ZodObject;
  body?: z.ZodType | "bytes";
  status?: 202;
  result: z.ZodType | "bytes";
  /** The refusals that are peculiar to it. */
  refusals?: Readonly<Record<number, string>>;
}

export const whichProgram = z.object({
  program: shortText.optional().describe("Needed only by a user of several programs."),
});
