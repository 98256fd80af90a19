import { formatMonth } from "@/lib/core/values/day";
import { CODES, OUR_CODES } from "../codes";
import { PCP } from "../layouts";
import type { PcpValues } from "../records";
import { PAYMENT_ARRANGEMENTS, PCP_STATUSES } from "../tables";
import { checkPlanId, RECIPIENT_ID } from "./identity";
import type { MemberFile } from "./member-file";
import type { TextRule } from "./record-check";

const NO_PCP = "0";

function rule(code: keyof typeof OUR_CODES, allowed: TextRule["allowed"], must: string): TextRule {
  return { missing: OUR_CODES[code], invalid: OUR_CODES[code], allowed, must };
}

const MONTH = rule("oh-pcp-month", /^(?:0[1-9]|1[0-2])\/(?:19|20)\d\d$/, "a month as mm/yyyy");
const STATUS = rule("oh-pcp-status", PCP_STATUSES, "0, 1 or 2");
const PROVIDER = rule("oh-pcp-provider", /^\d{7}$/, "7 digits");
const OPTIONAL_PROVIDER: TextRule = { ...PROVIDER, missing: undefined };
const PAYMENT = rule("oh-pcp-payment", PAYMENT_ARRANGEMENTS, "1, 2 or 3");

const UNUSED_PROVIDER = OUR_CODES["oh-pcp-provider-unused"];

const { fields } = PCP;

export const PCP_FILE: MemberFile<PcpValues> = {
  id: "pcp",
  title: "Members' PCP file",
  layout: PCP,
  edits: [...[MONTH, STATUS, PROVIDER, PAYMENT].map(({ invalid }) => invalid), UNUSED_PROVIDER],
  unlabelled: CODES["36"],
  check(record) {
    const month = record.text(fields.month, MONTH) ?? "";
    const planId = checkPlanId(record, fields.planId);
    record.text(fields.memberId, RECIPIENT_ID);
    const status = record.text(fields.status, STATUS);
    const providerId = record.text(
      fields.providerId,
      status && status !== NO_PCP ? PROVIDER : OPTIONAL_PROVIDER,
    );
    if (status === NO_PCP && providerId) {
      record.flag(
        UNUSED_PROVIDER,
        fields.providerId,
        "PCP status 0 says that the member has no PCP, so this ID was not kept.",
      );
    }
    const payment = record.text(fields.payment, PAYMENT);
    return {
      month: `${month.slice(3)}-${month.slice(0, 2)}`,
      planId,
      status,
      providerId: status === NO_PCP ? "" : providerId,
      payment,
    } as PcpValues;
  },
  identity: (record) => record.sent(fields.month) ?? "",
  summary: ({ month, providerId }) =>
    `${providerId ? `PCP ${providerId}` : "No PCP"} in ${formatMonth(month)}`,
};
