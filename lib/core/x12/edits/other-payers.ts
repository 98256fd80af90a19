import type { Flag } from "../../edits/edit";
import { listOf } from "../../values/words";
import { type ClaimGuide, paidQualifier } from "../claims/claim-guide";
import type { Loop } from "../loop";
import { byKey, keyOf } from "../segment-ids";
import { CAS_REASONS, hasStrayAdjudication, type OtherPayer, payerOf, paymentsOf } from "./payments";
import { linesOf } from "./claim-lines";
import { type Rule, theValue } from "./rule";

/** The positions that hold remark codes, by segment key. */
const REMARKS = byKey<number>();
REMARKS[keyOf("MOA")] = [3, 4, 5, 6, 7];
REMARKS[keyOf("MIA")] = [5, 20, 21, 22, 23];

function payersWithId(claim: Loop, id: string): OtherPayer[] {
  return paymentsOf(claim).payers.filter((payer) => payer.id === id);
}

function unknownPayer(claim: Loop, id: string): { message: string; expected?: string } {
  const ids = paymentsOf(claim).payers.map((payer) => payer.id);
  if (ids.length === 0)
    return { message: `The line names payer ${id}, but the claim lists no other payers.` };
  const expected = listOf(ids, "or");
  return {
    expected,
    message: `The line names payer ${id}, but the claim lists only ${listOf(ids, "and")}.`,
  };
}

/** On a line, and on its providers, a reference can name the other payer that it is meant for. */
function flagStrayReferences(claim: Loop, loop: Loop, flag: Flag): void {
  for (const ref of loop.segments) {
    if (ref.id !== "REF" || !ref.has(4, 2)) continue;
    const id = ref.text(4, 2);
    const reported = paymentsOf(claim).strays.some((stray) => stray.payerId === id);
    if (!reported && payersWithId(claim, id).length === 0)
      flag({ at: ref.at(4, 2), ...unknownPayer(claim, id) });
  }
  for (const child of loop.children) flagStrayReferences(claim, child, flag);
}

export function otherPayerRules(claimGuide: ClaimGuide): Rule[] {
  return [
    {
      code: "line-payer-unknown",
      snip: 4,
      title: "Line names a payer that the claim does not list",
      fix: "Make the line's payer ID (SVD01) the same as that payer's ID in loop 2330B (NM109).",
      ack: "A8:479",
      loops: ["2300"],
      when: hasStrayAdjudication,
      check(claim, flag): void {
        const { strays } = paymentsOf(claim);
        for (const stray of strays) {
          const id = stray.payerId;
          // A wrong ID in 2330B strands every line, so each ID is reported once.
          if (strays.find(({ payerId }) => payerId === id) !== stray || payersWithId(claim, id).length > 0)
            continue;
          flag({ at: stray.loop.head.at(1), ...unknownPayer(claim, id) });
        }
      },
    },
    {
      code: "reference-payer-unknown",
      snip: 4,
      edition: "5010",
      title: "Line reference is for a payer that the claim does not list",
      fix: "Make the payer ID in REF04-2 the same as that payer's ID in loop 2330B (NM109).",
      ack: "A8:479",
      loops: ["2300"],
      onlyWith: ["REF04"],
      check(claim, flag): void {
        for (const { loop } of linesOf(claim)) flagStrayReferences(claim, loop, flag);
      },
    },
    {
      code: "payer-id-repeated",
      snip: 4,
      title: "Two other payers have the ID that a line names",
      fix: "Give each other payer its own ID in loop 2330B, and use those IDs on the lines (SVD01).",
      ack: "A8:479",
      loops: ["2300"],
      when: hasStrayAdjudication,
      check(claim, flag): void {
        for (const payer of paymentsOf(claim).payers) {
          if (!payer.hasLineDetail || payersWithId(claim, payer.id)[0] === payer) continue;
          flag({
            at: payerOf(payer.loop).at(9),
            message: `Another payer on this claim also has the ID ${payer.id}, so the line payments could belong to either.`,
          });
        }
      },
    },
    {
      code: "payer-paid-missing",
      snip: 4,
      title: "Other payer's paid amount is missing",
      fix: "Add AMT*D to the payer's loop 2320, with 0 if it paid nothing. A 4010 institutional claim uses AMT*C4.",
      ack: "A6:286",
      loops: ["2300"],
      check(claim, flag): void {
        for (const { loop, id, amount, hasLineDetail } of paymentsOf(claim).payers) {
          if (amount || !(loop.find("CAS") || (hasLineDetail && !hasStrayAdjudication(claim)))) continue;
          // A 4010 institutional claim can give what Medicare paid under a qualifier of its own.
          if (loop.find("AMT", "N1")) continue;
          flag({
            at: loop.missing("AMT", paidQualifier(claimGuide)),
            message: `Payer ${id} has adjudicated this claim, but the amount that it paid on the claim is missing.`,
          });
        }
      },
    },
    {
      code: "adjudication-date-missing",
      snip: 4,
      title: "Other payer's adjudication date is missing",
      fix: "Add DTP*573 to the payer's loop 2330B, or send its decision on each line in loop 2430.",
      ack: "A6:516:PR",
      loops: ["2300"],
      check(claim, flag): void {
        for (const { loop, id, amount, hasLineDetail } of paymentsOf(claim).payers) {
          if (hasLineDetail || !amount || hasStrayAdjudication(claim)) continue;
          const payer = loop.getLoop("2330B");
          if (payer.find("DTP")) continue;
          flag({
            at: payer.missing("DTP"),
            message: `Payer ${id} has a paid amount, but no adjudication date on the claim or on its lines.`,
          });
        }
      },
    },
    {
      code: "adjudication-date-twice",
      snip: 4,
      severity: "warning",
      title: "Adjudication date is on both the claim and its lines",
      fix: "Leave DTP*573 out of loop 2330B when the payer's lines carry their own dates.",
      ack: "A8:516:PR",
      loops: ["2300"],
      onlyWith: ["2330B DTP"],
      check(claim, flag): void {
        for (const { loop, id, hasLineDetail } of paymentsOf(claim).payers) {
          const date = hasLineDetail && loop.getLoop("2330B").find("DTP");
          if (!date || hasStrayAdjudication(claim)) continue;
          flag({
            at: date.at(3),
            message: `Payer ${id} has an adjudication date on the claim as well as on its lines.`,
          });
        }
      },
    },
    {
      code: "adjustment-reason-invalid",
      snip: 5,
      title: "Adjustment reason is not in the form of a reason code",
      fix: "Use the claim adjustment reason code from the payer's remittance, without its group or leading zeros.",
      ack: "A7:521",
      segment: "CAS",
      check(cas, flag): void {
        for (const position of CAS_REASONS) {
          if (position > cas.length) return;
          if (!cas.has(position) || /^[A-Z]?[1-9]\d{0,2}$|^A0$/.test(cas.text(position))) continue;
          flag({
            at: cas.at(position),
            message: `${theValue(cas, position)} is not a reason code, which is a number of up to three digits, sometimes after one letter.`,
          });
        }
      },
    },
    {
      code: "remark-code-invalid",
      snip: 5,
      title: "Remark is not in the form of a remark code",
      fix: "Use the remark code from the payer's remittance.",
      ack: "A7:634",
      loops: ["2320"],
      onlyWith: ["MOA", "MIA"],
      check(coverage, flag): void {
        for (const segment of coverage.segments) {
          for (const position of REMARKS[segment.key]!) {
            if (!segment.has(position) || /^(M|MA|N)\d{1,4}$/.test(segment.text(position))) continue;
            const message = `${theValue(segment, position)} is not a remark code, which is M, MA or N and a number.`;
            flag({ at: segment.at(position), message });
          }
        }
      },
    },
  ];
}
