import type { FileType } from "@/lib/core/file-type";
import { otherPlanEdit } from "@/lib/core/ncpdp/edits/other-plan";
import { ncpdpFileType } from "@/lib/core/ncpdp/file-type";
import type { NcpdpEdit } from "@/lib/core/ncpdp/rules";
import { OVERVIEW, PROCESS } from "../edits/sources";
import type { IllinoisSettings } from "../settings";
import { FILE_EDITS, NOT_ZIPPED } from "./file-edits";
import { nameSetAside, sequenceKeys } from "./names";
import { respond, RESPONSE_KIND } from "./response";

export const HOW_TO_REVERSE =
  "Write a reversal (B2) with this encounter's member, pharmacy, prescription, fill number and date of service. After it, put the corrected claim as a new billing (B1).";

function receiverEdit({ agencyName, pharmacyReceiverId: expected }: IllinoisSettings): NcpdpEdit {
  return {
    code: "il-ncpdp-receiver",
    severity: "reject-file",
    title: `The pharmacy file is not addressed to ${agencyName}`,
    fix: "Put the state's receiver ID in the batch's header.",
    source: PROCESS,
    on: "header",
    check(header, flag) {
      const receiver = header.text("receiverId");
      if (!expected || receiver === expected) return;
      const message = `The batch is addressed to "${receiver}", but the receiver ID of ${agencyName} is ${expected}.`;
      flag({ at: header.at("receiverId"), message, expected });
    },
  };
}

function rebillEdit({ agencyName }: IllinoisSettings): NcpdpEdit {
  return {
    code: "il-ncpdp-rebill",
    severity: "reject-record",
    title: `${agencyName} takes no rebills`,
    fix: "Reverse the accepted claim with a B2, and send the adjusted one as a new B1. Both may be in one file, the reversal first.",
    source: OVERVIEW,
    on: "transmission",
    transactions: ["B3"],
    check(transmission, flag) {
      const message = "The transmission is a rebill (B3). Reverse and resubmit instead.";
      flag({ at: transmission.at("transactionCode"), message });
    },
  };
}

export function pharmacyFile(settings: IllinoisSettings): FileType {
  const fileType = ncpdpFileType({
    batchVersions: ["12"],
    versions: ["D0"],
    // A reversal names its original by the prescription, which the ledger looks for among the member's claims.
    requires: { B2: ["cardholderId"] },
    edits: [...FILE_EDITS, otherPlanEdit("il"), receiverEdit(settings), rebillEdit(settings)],
    nameSetAside,
    notZipped: NOT_ZIPPED.code,
    firstResponses: [RESPONSE_KIND.kind],
    acknowledge: respond,
  });
  return {
    ...fileType,
    takesZip: true,
    read: (rules, context, output) =>
      Object.assign(fileType.read(rules, context, output), { interchanges: sequenceKeys(context) }),
  };
}
