import type { Attestation } from "@/lib/core/certification/attestation";
import type { CheckContext } from "@/lib/core/file-type";
import { identifiersOf, type Plan } from "@/lib/core/plan";
import { otherPlanEdit } from "@/lib/core/x12/companion/other-plan";
import { groupReceiver, interchangeReceiver, setReceiver } from "@/lib/core/x12/companion/receiver";
import type { X12Edit } from "@/lib/core/x12/edit";
import { expectThat, expectValue } from "@/lib/core/x12/expect";
import type { Loop } from "@/lib/core/x12/loop";
import type { Segment } from "@/lib/core/x12/segment";
import { INPUT_MODE } from "../identifiers";
import type { ArizonaSettings } from "../settings";
import { AHCCCS, COMPANION_GUIDE as source } from "./sources";

export const ATTESTATION = "TOMYKNOWLEDGEINFORMATIONANDBELIEFTHEDATAINTHISFILEISACCURATECOMPLETEANDTRUE.";

const NINE_DIGITS = /^\d{9}$/;

/** GS02 is a plan ID of six digits and a transmission submitter number (TSN) of three. */
function senderCodesOf(plan: Plan): string[] {
  const numbers = identifiersOf(plan, "submitter-number");
  return identifiersOf(plan, "plan-id").flatMap((id) => numbers.map((number) => id + number));
}

function hasPlansTaxId(loop: Loop, plan: Plan): boolean {
  return identifiersOf(plan, "tax-id").includes(loop.above("interchange").head.text(6));
}

/** The address that follows the attestation, if the segment holds both. Spaces and case do not count. */
function certifierIn(per: Segment | undefined): string | undefined {
  const text = per?.text(4).replaceAll(" ", "").toUpperCase() ?? "";
  const address = text.startsWith(ATTESTATION) ? text.slice(ATTESTATION.length) : "";
  return /^[^@]+@[^@.]+(\.[^@.]+)+$/.test(address) ? address.toLowerCase() : undefined;
}

function attestationOf(submitter: Loop): Segment | undefined {
  return submitter.findAll("PER")[1];
}

function isCertifier(plan: Plan, address: string): boolean {
  return plan.certifiers.some((certifier) => certifier.toLowerCase() === address);
}

/** One that names somebody who is no certifier attests to nothing. */
export function attestationIn(header: Loop, { plan }: CheckContext): Attestation | undefined {
  const submitter = header.findLoop("1000A");
  const per = submitter && attestationOf(submitter);
  const signer = certifierIn(per);
  if (!per || !signer || (plan && !isCertifier(plan, signer))) return undefined;
  return { signer, statement: per.text(4), place: "PER04 of loop 1000A" };
}

export function headerEdits(settings: ArizonaSettings): X12Edit[] {
  const { receiverId, agencyName, agencyTaxId } = settings;
  return [
    {
      code: "az-sender",
      severity: "reject-file",
      title: "The sender ID is not a tax ID",
      fix: "Send your plan's nine-digit tax ID in ISA06, padded with six spaces.",
      source,
      ack: "006",
      segment: "ISA",
      check: (isa, flag) =>
        expectThat(isa, 6, NINE_DIGITS.test(isa.text(6)), "your plan's nine-digit tax ID", flag),
    },
    interchangeReceiver(AHCCCS, receiverId),
    otherPlanEdit(AHCCCS, {
      interchange: { what: "tax ID", own: (plan) => identifiersOf(plan, "tax-id"), shape: NINE_DIGITS },
      group: { what: "plan ID and submitter number", own: senderCodesOf, shape: NINE_DIGITS },
    }),
    {
      code: "az-group-sender",
      severity: "reject-batch",
      title: "The group's sender is not a plan ID and submitter number",
      fix: "Send your six-digit plan ID and your three-digit transmission submitter number (TSN) in GS02.",
      source,
      ack: "14",
      segment: "GS",
      check(gs, flag) {
        // Every claim's payer ID is built on this, and would only repeat the fault.
        if (!expectThat(gs, 2, NINE_DIGITS.test(gs.text(2)), "nine digits: plan ID, then TSN", flag))
          gs.markFaulty(2);
      },
    },
    {
      code: "az-reporting",
      severity: "reject-batch",
      title: "The claims are not marked as encounters",
      fix: "Send RP (reporting) in BHT06.",
      source,
      ack: "I6",
      segment: "BHT",
      check: (bht, flag) => expectValue(bht, 6, ["RP"], flag),
    },
    {
      code: "az-attestation",
      severity: "reject-batch",
      title: "The attestation is missing or not as required",
      fix: `In a second PER of loop 1000A, send EM and then ${ATTESTATION} followed by your certifier's email address.`,
      source,
      ack: "I12",
      loops: ["1000A"],
      check(submitter, flag) {
        const per = attestationOf(submitter);
        if (!per) {
          const message = "The submitter has no second PER segment, which must carry the attestation.";
          return flag({ at: { ...submitter.missing("PER"), fieldName: "Attestation" }, message, ack: "I8" });
        }
        if (!expectValue(per, 3, ["EM"], flag) || certifierIn(per)) return;
        const message =
          "The attestation must be the required sentence, word for word, and then an email address.";
        flag({
          at: { ...per.at(4), fieldName: "Attestation" },
          message,
          expected: `${ATTESTATION}NAME@PLAN.EXAMPLE`,
        });
      },
    },
    {
      code: "az-certifier",
      severity: "reject-batch",
      title: "The attestation is not by one of the plan's certifiers",
      fix: "End the attestation with the email address of someone who is a certifier for your plan in this portal.",
      source,
      needs: "partners",
      ack: "I12",
      loops: ["1000A"],
      check(submitter, flag, { plan }) {
        const per = attestationOf(submitter);
        const address = certifierIn(per);
        if (!plan || !per || !address || !hasPlansTaxId(submitter, plan)) return;
        if (isCertifier(plan, address)) return;
        const message = `The attestation ends with ${address}, who is not a certifier for ${plan.name}.`;
        flag({ at: { ...per.at(4), fieldName: "Attestation" }, message });
      },
    },
    {
      code: "az-contact",
      severity: "warning",
      title: "The attestation gives no contact email and phone",
      fix: "After the attestation, send EM and a contact's email address, then TE and a phone number.",
      source,
      loops: ["1000A"],
      check(submitter, flag) {
        const per = attestationOf(submitter);
        if (per && certifierIn(per) && expectValue(per, 5, ["EM"], flag)) expectValue(per, 7, ["TE"], flag);
      },
    },
    setReceiver(AHCCCS, agencyTaxId, agencyName),
  ];
}

/** GS03 says what kind of file this is, and the submitter ID's input mode must agree. */
export function fileKindEdits(settings: ArizonaSettings, takesPartial: boolean): X12Edit[] {
  const { receiverId, deniedReceiverId, partialReceiverId, behavioralHealthId } = settings;
  const special = takesPartial ? [deniedReceiverId, partialReceiverId] : [deniedReceiverId];
  return [
    {
      ...groupReceiver(AHCCCS, receiverId, special),
      fix: `Send ${receiverId} in GS03, or ${deniedReceiverId} for a file of denied claims. Only an 837I may have ${partialReceiverId}.`,
    },
    {
      code: "az-submitter",
      severity: "reject-batch",
      title: "The submitter ID does not fit the group",
      fix: `Send your plan ID and TSN as in GS02, then the input mode: 2, or 6 when GS03 is ${deniedReceiverId}.`,
      source,
      ack: "I12",
      loops: ["1000A"],
      check(submitter, flag) {
        const gs = submitter.above("group").head;
        const id = submitter.head.text(9);
        if (![receiverId, ...special].includes(gs.text(3))) return;
        const planId = id.startsWith(behavioralHealthId) ? behavioralHealthId : gs.text(2).slice(0, 6);
        const mode = gs.text(3) === deniedReceiverId ? INPUT_MODE.denied : INPUT_MODE.paid;
        if (!expectValue(submitter.head, 9, [planId + gs.text(2).slice(6) + mode], flag))
          submitter.head.markFaulty(9);
      },
    },
  ];
}
