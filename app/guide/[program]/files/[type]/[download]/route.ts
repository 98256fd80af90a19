import { guideDownload } from "@/lib/server/guide/guide";
import { answerFor } from "@/lib/server/http/answer";
import { downloadResponseOf } from "@/lib/server/http/responses";

export function GET(
  request: Request,
  { params }: { params: Promise<Record<"program" | "type" | "download", string>> },
): Promise<Response> {
  return answerFor(
    request,
    async () => null,
    async () => {
      const { program, type, download } = await params;
      return downloadResponseOf(await guideDownload(program, type, download));
    },
  );
}
