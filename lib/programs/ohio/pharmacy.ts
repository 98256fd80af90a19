import type { FileType } from "@/lib/core/file-type";
import { OUR_RULES } from "@/lib/core/ncpdp/edits/declared";
import { ncpdpReading } from "@/lib/core/ncpdp/file-type";
import type { NcpdpEdit } from "@/lib/core/ncpdp/rules";
import { listOf } from "@/lib/core/values/words";
import { withEditReport } from "./edit-report";

/** The state does not say which of a plan's identifiers a batch is sent under, so any will do. */
const OTHER_PLAN: NcpdpEdit = {
  code: "oh-ncpdp-other-plan",
  severity: "reject-file",
  title: "The file names another plan",
  fix: "Check that you chose the right file and the right plan, and send your trading partner number as the sender ID.",
  source: OUR_RULES,
  needs: "partners",
  on: "header",
  check(header, flag, { plan }) {
    const own = plan!.identifiers.map(({ value }) => value);
    const sender = header.text("senderId");
    if (own.includes(sender)) return;
    flag({
      at: header.at("senderId"),
      message: `The file is sent under the ID ${sender}, which does not belong to ${plan!.name}.`,
      expected: listOf(own, "or"),
    });
  },
};

/** A reversal names its original by the prescription, which the ledger looks for among the member's claims. */
export const PHARMACY_FILE: FileType = withEditReport(
  ncpdpReading({ requires: { B2: ["cardholderId"] }, edits: [OTHER_PLAN] }),
);
