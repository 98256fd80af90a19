import type { FileType } from "@/lib/core/file-type";
import { DETAIL, FILE_HEADER, FILE_TRAILER, HEADER } from "../layouts";
import { PRE_SYNTAX_KIND, preSyntaxReport } from "../pre-syntax-report";
import { EDITS } from "./edits";
import { guideLayout } from "./guide-layout";
import { EncounterFileReader } from "./reader";
import { beginsLikeEncounters } from "./record-set";

export function encounterFile(mostPercentRejected: number): FileType {
  return {
    id: "hawaii-encounter",
    title: "QUEST encounter file",
    resembles: (head) => (beginsLikeEncounters(head) ? "this-type" : "no"),
    source: {
      format: "fixed",
      layouts: [FILE_TRAILER, HEADER, DETAIL, FILE_HEADER].map(({ outline }) => outline),
    },
    layouts: () => [guideLayout()],
    edits: Object.values(EDITS),
    read: (rules, context, output) => new EncounterFileReader(mostPercentRejected, rules, context, output),
    firstResponses: [PRE_SYNTAX_KIND.kind],
    acknowledge: async (file) => [await preSyntaxReport(file)],
    editor: async (file) => (await import("../fixing/editor")).encounterEditor(file),
  };
}
