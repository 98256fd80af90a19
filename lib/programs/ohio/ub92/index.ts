import type { FileType } from "@/lib/core/file-type";
import type { Settings } from "@/lib/core/program";
import { withEditReport } from "../edit-report";
import { conventionsOf } from "./conventions";
import { RECORD_LENGTH } from "./declare";
import { EDITS } from "./edits";
import { Ub92Reader } from "./reader";
import { UB92_SETTINGS } from "./settings";
import { VERSION_5, VERSION_6 } from "./versions";

const NEXT_RECORD = String.raw`(?:[^\r\n]{0,${2 * RECORD_LENGTH}}[\r\n]\s*|[^\r\n]{${RECORD_LENGTH}})`;

const SIGNS = [
  // A header with its version, or one that has lost it but has its mode or a batch after it.
  String.raw`^01.{187}0[4-6]\d`,
  String.raw`^01.{140}(?:PROD|TEST)`,
  String.raw`^01[\d ]{10}${NEXT_RECORD}10[\d ]{3}`,
  // Whatever stands before it, a claim's first two records.
  String.raw`(?:^|[\r\n]|^(?:[^\r\n]{${RECORD_LENGTH}}){1,3})(?=20..(\S.{19}))${NEXT_RECORD}3001\1`,
  // A header with something lost or added, on a tape or in a wrapped file.
  String.raw`^01\d{9}[\d ]. {16}`,
].map((sign) => new RegExp(sign));

export function ub92Of(given: Settings): FileType {
  const conventions = conventionsOf({ ...UB92_SETTINGS, ...given });
  return withEditReport({
    id: "ub92",
    title: "UB-92 institutional claims",
    resembles: (head) => (SIGNS.some((sign) => sign.test(head.trimStart())) ? "this-type" : "no"),
    source: conventions.sourceOf(VERSION_6),
    layouts: () =>
      [VERSION_6, VERSION_5].map((version) => ({
        format: "fixed",
        version: version.name,
        records: conventions.sourceOf(version).layouts,
      })),
    edits: EDITS,
    read: (rules, context, output) => new Ub92Reader(conventions, rules, context, output),
    editor: async (file) => (await import("./fixing/editor")).ub92Editor(conventions, file),
  });
}
