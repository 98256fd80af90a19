import { countSetting } from "@/lib/core/settings";
import { addMonths } from "@/lib/core/values/day";
import { isTransport } from "@/lib/core/values/transport";
import { countOf } from "@/lib/core/values/words";
import { claimDatesOf, lineDatesOf } from "@/lib/core/x12/claims/claim-parts";
import type { X12Edit } from "@/lib/core/x12/edit";
import { linesOf } from "@/lib/core/x12/edits/claim-lines";
import type { Loop } from "@/lib/core/x12/loop";
import type { Segment } from "@/lib/core/x12/segment";
import type { OhioSettings } from "../settings";
import { HINTS, TESTING_PARAMETERS } from "./sources";

function serviceDatesIn(claim: Loop): Segment[] {
  return [claimDatesOf(claim), ...claim.findLoops("2400").map(lineDatesOf)].flatMap((dates) => dates ?? []);
}

export function testClaimAge(settings: OhioSettings): X12Edit {
  const months = countSetting(settings, "testClaimMonths");
  const age = countOf(months, "month");
  return {
    code: "oh-test-claim-old",
    severity: "warning",
    title: `A test claim is more than ${age} old`,
    fix: `Test with claims whose services are from the last ${age}.`,
    source: TESTING_PARAMETERS,
    loops: ["2300"],
    check(claim, flag, { asOf }) {
      if (!claim.above("interchange").head.is(15, "T")) return;
      const earliest = addMonths(asOf, -months);
      const old = serviceDatesIn(claim).find((date) => date.day(3) < earliest);
      if (!old) return;
      const message = `The service of ${old.day(3)} is too old for a test file.`;
      flag({ at: old.at(3), message, expected: `${earliest} or later` });
    },
  };
}

function transportIn(claim: Loop): string | undefined {
  return linesOf(claim)
    .map(({ service }) => service.text(1, 2))
    .find(isTransport);
}

function isForTransport(claim: Loop): boolean {
  return transportIn(claim) !== undefined;
}

/** The national edits ask for these where the place of service is an ambulance. Ohio asks on any transport. */
function tripEnd(name: string, claimLoop: string, lineLoop: string): X12Edit {
  return {
    code: `oh-${name}-missing`,
    // What other data makes necessary is SNIP 4.
    severity: "reject-batch",
    title: `Transport has no ${name} address`,
    fix: `Send the ${name} address in loop ${claimLoop}, for an ambulance and for non-emergency transport alike.`,
    source: HINTS,
    ack: "I6",
    replaces: [{ code: `${name}-missing` }],
    loops: ["2300"],
    when: isForTransport,
    check(claim, flag) {
      const lines = claim.findLoops("2400");
      if (claim.findLoop(claimLoop) || lines.some((line) => line.findLoop(lineLoop))) return;
      const message = `${transportIn(claim)} is transport, but the claim has no ${name} address.`;
      flag({ at: claim.missingLoop(claimLoop), message });
    },
  };
}

/** Version 4010 has no loops for these. */
export const TRANSPORT_EDITS: readonly X12Edit[] = [
  tripEnd("pick-up", "2310E", "2420G"),
  tripEnd("drop-off", "2310F", "2420H"),
];
