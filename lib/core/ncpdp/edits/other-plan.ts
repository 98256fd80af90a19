import { listOf } from "../../values/words";
import type { NcpdpEdit } from "../rules";
import { OUR_RULES } from "./declared";

/** For a state that does not say which of a plan's identifiers a batch is sent under, so that any will do. */
export function otherPlanEdit(prefix: string): NcpdpEdit {
  return {
    code: `${prefix}-ncpdp-other-plan`,
    severity: "reject-file",
    title: "The file names another plan",
    fix: "Check that you chose the right file and the right plan, and send one of your plan's identifiers as the sender ID.",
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
}
