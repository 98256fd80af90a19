import type { EditedFile, Editor, Faults, Part } from "@/lib/core/fixing/editor";
import type { RowSink } from "@/lib/core/fixing/rows";
import type { LabelledLayout } from "@/lib/core/flat/labelled";
import { fileNameFault } from "../file-name";
import type { MemberFile } from "../reading/member-file";
import { entriesIn } from "./entries";
import { memberFields } from "./fields";
import { mendsOf } from "./mends";

/** Empty where the record does not say. The first field is the month, or the case. */
function subjectOf(layout: LabelledLayout<"memberId">, text: string): string {
  const entries = entriesIn(layout, text);
  const values = [layout.fields.memberId, layout.inOrder[0]].map(
    (wanted) => entries.find(({ field }) => field === wanted)?.value,
  );
  return values.every(Boolean) ? values.join("|") : "";
}

/** A later record about the same month or case builds on the earlier, so it waits with one that is set aside. */
function split(layout: LabelledLayout<"memberId">, part: Part, faults: Faults, out: RowSink): RowSink {
  const waiting = new Set<string>();
  return {
    push(row) {
      const isFaulty = faults.inRecord(row.row);
      const subject = isFaulty || waiting.size > 0 ? subjectOf(layout, row.text) : "";
      if (isFaulty && subject) waiting.add(subject);
      if ((isFaulty || waiting.has(subject)) === (part === "set-aside")) out.push(row);
    },
    finish: () => out.finish(),
  };
}

export function memberEditor<Values>(
  { id, layout }: MemberFile<Values>,
  { index, context }: EditedFile,
): Editor {
  return {
    ...memberFields(layout),
    mends: mendsOf(layout, index.rows),
    split: (part, faults, out) => split(layout, part, faults, out),
    nameSetAside(fileName) {
      const right = fileNameFault(id, { ...context, fileName })?.expected ?? fileName;
      return right.replace(/\d\d$/, (count) => String((Number(count) + 1) % 100).padStart(2, "0"));
    },
  };
}
