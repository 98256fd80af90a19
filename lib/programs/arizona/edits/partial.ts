import type { Flag } from "@/lib/core/edits/edit";
import type { CheckContext } from "@/lib/core/file-type";
import { serviceOf } from "@/lib/core/x12/claims/claim-parts";
import type { LoopEdit, SegmentEdit, X12Edit } from "@/lib/core/x12/edit";
import type { Loop } from "@/lib/core/x12/loop";
import type { ClaimTransaction } from "@/lib/core/x12/transaction";
import type { ArizonaSettings } from "../settings";
import { COMPANION_GUIDE as source } from "./sources";

/** The national edits on the codes of a line. */
const LINE_CODE_EDITS = ["procedure-malformed", "modifier-malformed", "revenue-code-invalid", "ndc-invalid"];

/** An edit on a line's segments, run from the claim so that it can tell which file and line it is in. */
function onClaim(edit: X12Edit): LoopEdit {
  if (edit.loops) return edit;
  return {
    ...edit,
    segment: undefined,
    loops: ["2300"],
    onlyWith: [edit.segment],
    check(claim, flag, context) {
      for (const child of claim.children) if (child.id === "2400") checkWithin(child, edit, flag, context);
    },
  };
}

function checkWithin(loop: Loop, edit: SegmentEdit, flag: Flag, context: CheckContext): void {
  const segment = loop.find(edit.segment);
  if (segment) edit.check(segment, flag, context);
  else for (const child of loop.children) checkWithin(child, edit, flag, context);
}

function isDisallowed(line: Loop | undefined): boolean {
  const sv2 = line && serviceOf(line);
  return sv2 !== undefined && sv2.has(7) && sv2.cents(7) === sv2.cents(3);
}

/** A partial file is for lines that the plan disallowed for their codes, so those codes are not held against it. */
export function takingPartialFiles(
  national: ClaimTransaction,
  { partialReceiverId }: ArizonaSettings,
): ClaimTransaction {
  const isPartial = (claim: Loop): boolean => claim.above("group").head.text(3) === partialReceiverId;

  function excusing(edit: LoopEdit): LoopEdit {
    return {
      ...edit,
      check(claim, flag, context) {
        const unlessDisallowed: Flag = (fault) => {
          const line = claim.findLoops("2400").findLast(({ head }) => head.number <= fault.at.segment!);
          if (!isPartial(claim) || !isDisallowed(line)) flag(fault);
        };
        edit.check(claim, unlessDisallowed, context);
      },
    };
  }

  const unneeded: LoopEdit = {
    code: "az-partial-unneeded",
    severity: "warning",
    title: "A claim in a partial file has no non-covered charge",
    fix: "Give each disallowed line's charge in SV207, or send the claim in an ordinary file.",
    source,
    loops: ["2300"],
    check(claim, flag) {
      if (!isPartial(claim) || claim.findLoops("2400").some((line) => serviceOf(line).cents(7) !== 0)) return;
      const message = `The file is addressed to ${partialReceiverId}, but no line of this claim is non-covered.`;
      flag({ at: claim.head.at(), message });
    },
  };
  const edits = national.edits.map((edit) =>
    LINE_CODE_EDITS.includes(edit.code) ? excusing(onClaim(edit)) : edit,
  );
  return { ...national, edits: [...edits, unneeded] };
}
