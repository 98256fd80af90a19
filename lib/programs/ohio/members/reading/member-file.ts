import type { Edit } from "@/lib/core/edits/edit";
import type { LabelledLayout } from "@/lib/core/flat/labelled";
import type { PlacedText } from "@/lib/core/flat/labelled-positions";
import type { MemberFileId } from "../file-name";
import type { RecordCheck } from "./record-check";

/** What differs in reading the three files. */
export interface MemberFile<Values> {
  id: MemberFileId;
  title: string;
  layout: LabelledLayout<"planId" | "memberId">;
  /** Its own, whether reading or the portal raises them. */
  edits: readonly Edit[];
  /** For a value without a label. */
  unlabelled: Edit;
  /** What it returns counts only if nothing has rejected the record. */
  check(record: RecordCheck, repeated: readonly (string | undefined)[], sent: PlacedText): Values;
  /** With the member's ID, what a correction has in common with the record. */
  identity(record: RecordCheck): string;
  summary(values: Values): string;
}
