import type { Place } from "@/lib/core/edits/finding";
import type { EditedFile, Editor } from "@/lib/core/fixing/editor";
import type { SourceRow } from "@/lib/core/source";
import { addDays, type Day, fromCompactDay, toCompactDay } from "@/lib/core/values/day";
import { dueOn, filePrefixOf, stemOf } from "../file-name";
import { D, DETAIL, FILE_HEADER, FILE_TRAILER, FILE_TYPE_CODE, HEADER, TRAILER_MARK } from "../layouts";
import { carryPlanId, recount, split } from "./encounters";
import { FIELDS, readLine } from "./fields";
import { MENDS } from "./mends";

export function encounterEditor({ context: { asOf, plan } }: EditedFile): Editor {
  return {
    ...FIELDS,
    missingRow: (next, place) => missingRow(next, place, asOf),
    recount,
    followUp: carryPlanId,
    mends: MENDS,
    split,
    /** A name holds only a due date, so the rest is named for the next. */
    nameSetAside(name) {
      const stem = stemOf(name, { prefix: filePrefixOf(plan, name), planId: "" }, dueOn(asOf));
      const next = dueOn(addDays(fromCompactDay(stem.slice(2)), 1));
      return `${stem.slice(0, 2)}${toCompactDay(next)}.ENC`;
    },
  };
}

function missingRow(next: SourceRow, { fieldName }: Place, asOf: Day): string | undefined {
  const line = readLine(next);
  switch (fieldName) {
    case FILE_HEADER.outline.name:
      return FILE_HEADER.write({
        planId: D.planId.text(line),
        date: toCompactDay(asOf),
        fileType: FILE_TYPE_CODE,
      });
    case FILE_TRAILER.outline.name:
      return FILE_TRAILER.write({ mark: TRAILER_MARK });
    case HEADER.outline.name: {
      const { planId, recordId, transaction, receivedOn, memberId, planClaimId, originalId } =
        DETAIL.read(line);
      const repeated = { planId, recordId, transaction, receivedOn, memberId, planClaimId, originalId };
      return HEADER.write({ ...repeated, detailNumber: 0, recordType: "H" });
    }
    default:
      return undefined;
  }
}
