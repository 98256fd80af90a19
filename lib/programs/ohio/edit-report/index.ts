import type { FileType } from "@/lib/core/file-type";
import type { ResponseKind } from "@/lib/core/responses/response";
import { readSections, summaryWith } from "@/lib/core/responses/sections";
import { noting, type Wording } from "./notes";
import { SECTIONS } from "./sections";
import { editReport } from "./validated";

export const EDIT_REPORT_KIND: ResponseKind = {
  kind: "edits",
  sign: summaryWith("Claims read"),
  title: "Edit report",
  purpose:
    "Lists each fault of the file in the state's own words, beside what is wrong and how to fix it. The layout is Portico's own.",
  layouts: () => [{ format: "sections", sections: SECTIONS }],
  tables: (text) => readSections(text, SECTIONS),
};

/** Makes the edit report a file type's first response. */
export function withEditReport(
  fileType: Omit<FileType, "firstResponses" | "acknowledge">,
  wordingOf: Wording = () => undefined,
): FileType {
  const { kind } = EDIT_REPORT_KIND;
  return {
    ...fileType,
    read: (rules, context, output) =>
      noting(output, wordingOf, (noted) => fileType.read(rules, context, noted)),
    firstResponses: [kind],
    acknowledge: async (file) => [
      { kind, name: `${file.fileName}.edits.txt`, text: editReport(fileType.title, file) },
    ],
  };
}
