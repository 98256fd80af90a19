import type { FileType } from "@/lib/core/file-type";
import type { Tracking } from "@/lib/core/tracking/tracking";
import { CODES, OUR_CODES } from "./codes";
import { CASE_MANAGEMENT_FILE } from "./reading/case-management";
import type { MemberFile } from "./reading/member-file";
import { PCP_FILE } from "./reading/pcp";
import { MemberFileReader } from "./reading/reader";
import { recognize } from "./reading/recognize";
import { SCREENING_FILE } from "./reading/screening";
import type { MemberData } from "./records";
import { acknowledge, ACTIVITY_REPORT_KIND } from "./report";
import { CASE_MANAGEMENT_SHEET, PCP_SHEET, SCREENING_SHEET } from "./sheets";
import { CASE_MANAGEMENT_TRACKING, PCP_TRACKING, SCREENING_TRACKING } from "./state";

const SHARED_EDITS = [
  ...(["01", "03", "04", "11", "12", "36", "65", "66", "67", "68", "78"] as const).map((code) => CODES[code]),
  OUR_CODES["oh-member-file-name"],
  OUR_CODES["oh-record-too-long"],
];

function fileTypeOf<Values>(
  file: MemberFile<Values>,
  tracking: Tracking<MemberData<Values>>,
  sheet: FileType["sheet"],
): FileType {
  const { id, title, layout, edits } = file;
  return {
    id,
    title,
    source: layout.source,
    layouts: () => [{ format: "labelled", fields: layout.inOrder }],
    edits: [...SHARED_EDITS, ...edits],
    resembles: (head) => (recognize(head) === id ? "this-type" : "no"),
    read: (_, context, output) => new MemberFileReader(file, context, output),
    firstResponses: [ACTIVITY_REPORT_KIND.kind],
    acknowledge: async (validated) => acknowledge(id, validated),
    tracking,
    sheet,
    editor: async (edited) => (await import("./fixing/editor")).memberEditor(file, edited),
  };
}

export const MEMBER_FILE_TYPES: readonly FileType[] = [
  fileTypeOf(PCP_FILE, PCP_TRACKING, PCP_SHEET),
  fileTypeOf(SCREENING_FILE, SCREENING_TRACKING, SCREENING_SHEET),
  fileTypeOf(CASE_MANAGEMENT_FILE, CASE_MANAGEMENT_TRACKING, CASE_MANAGEMENT_SHEET),
];
