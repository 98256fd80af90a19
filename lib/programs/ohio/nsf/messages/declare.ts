import type { DataSet, Edit } from "@/lib/core/edits/edit";
import type { Severity } from "@/lib/core/edits/finding";

const MESSAGES = "MCP Encounter Data Edit Error Messages, NSF Format";

/** The state's messages have no codes, so each has one of ours. */
export interface Message extends Edit {
  /** As the state prints it. Absent where the edit is ours alone. */
  wording?: string;
}

type Declare = (code: string, wording: string | null, title: string, fix: string, needs?: DataSet) => Message;

export function atLevel(severity: Severity): Declare {
  return (code, wording, title, fix, needs) => ({
    code: `oh-nsf-${code}`,
    severity,
    title,
    fix,
    ...(wording
      ? { wording, source: `${MESSAGES}: ${wording}` }
      : { source: "Portico's edits of NSF files" }),
    ...(needs && { needs }),
  });
}
