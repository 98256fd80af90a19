import { z } from "zod";
import { LONGEST_SEARCH } from "@/lib/core/guide/addresses";
import { searchGuide } from "@/lib/core/guide/search";
import { currentGuide } from "@/lib/server/guide/guide";
import { answerFor } from "@/lib/server/http/answer";
import { readJson } from "@/lib/server/http/requests";
import { PRIVATE_HEADERS } from "@/lib/server/http/responses";
import { parseInput } from "@/lib/server/refusal";

const question = z.object({ words: z.string().max(LONGEST_SEARCH) });

/** The words come in the body, since someone may paste a finding that names a member. */
export function POST(
  request: Request,
  { params }: { params: Promise<{ program: string }> },
): Promise<Response> {
  return answerFor(
    request,
    async () => null,
    async () => {
      const { words } = parseInput(question, await readJson(request));
      const { guide } = await currentGuide((await params).program);
      return Response.json({ groups: searchGuide(guide, words) }, { headers: PRIVATE_HEADERS });
    },
  );
}
