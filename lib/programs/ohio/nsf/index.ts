import type { EncounterEdit } from "@/lib/core/encounter/edit";
import type { FileType } from "@/lib/core/file-type";
import type { Settings } from "@/lib/core/program";
import { withEditReport } from "../edit-report";
import { conventionsOf } from "./conventions";
import { RECORD_LENGTH } from "./layouts";
import { ledgerEdits } from "./ledger";
import { READING_EDITS } from "./messages";
import { NsfReader } from "./reader";
import { NSF_SETTINGS } from "./settings";

const WORDING = new Map(READING_EDITS.map(({ code, wording }) => [code, wording]));

/** By its first record or, where that is damaged or something stands before it, its second. */
const BEGINS_LIKE_NSF = new RegExp(`^(?:[A-C]A0|(?!ISA)(?:.*[\\r\\n]+|.{${RECORD_LENGTH}})[AB]A0)`);

export function nsfOf(given: Settings): { fileType: FileType; encounterEdits: EncounterEdit[] } {
  const settings = { ...NSF_SETTINGS, ...given };
  const conventions = conventionsOf(settings);
  const fileType = withEditReport(
    {
      id: "nsf",
      title: "NSF professional claims",
      resembles: (head) => (BEGINS_LIKE_NSF.test(head.trimStart()) ? "this-type" : "no"),
      source: conventions.source,
      edits: READING_EDITS,
      read: (rules, context, output) => new NsfReader(conventions, rules, context, output),
      editor: async (file) => (await import("./fixing/editor")).nsfEditor(conventions, file),
    },
    ({ code }) => WORDING.get(code),
  );
  return { fileType, encounterEdits: ledgerEdits(settings) };
}
