import type { FileType } from "../file-type";
import { ENVELOPE, SYNTAX } from "./edits/declared";
import { editsOf } from "./edits/runner";
import { BatchReader } from "./reader";
import { beginsLikeNcpdp } from "./recognize";
import type { Answering, NcpdpRules, ReadingRules } from "./rules";

export function ncpdpFileType(rules: NcpdpRules): FileType {
  return { ...ncpdpReading(rules), firstResponses: rules.firstResponses, acknowledge: rules.acknowledge };
}

/** For a program that answers every type of file in one way. */
export function ncpdpReading(rules: ReadingRules): Omit<FileType, keyof Answering> {
  return {
    id: "ncpdp",
    title: "NCPDP pharmacy batch",
    resembles: (head) => (beginsLikeNcpdp(head) ? "this-type" : "no"),
    source: { format: "ncpdp" },
    layouts: () => [{ format: "ncpdp", rules }],
    edits: [...Object.values(ENVELOPE), ...Object.values(SYNTAX), ...editsOf(rules)],
    read: (encounterRules, context, output) => new BatchReader(rules, encounterRules, context, output),
    editor: async (file) => (await import("./fixing/editor")).ncpdpEditor(rules, file),
  };
}
