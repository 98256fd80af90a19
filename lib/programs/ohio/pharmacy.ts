import type { FileType } from "@/lib/core/file-type";
import { otherPlanEdit } from "@/lib/core/ncpdp/edits/other-plan";
import { ncpdpReading } from "@/lib/core/ncpdp/file-type";
import { withEditReport } from "./edit-report";

/** A reversal names its original by the prescription, which the ledger looks for among the member's claims. */
export const PHARMACY_FILE: FileType = withEditReport(
  ncpdpReading({ requires: { B2: ["cardholderId"] }, edits: [otherPlanEdit("oh")] }),
);
