import { FixRefusal } from "../../fixing/editor";
import type { Row } from "../../fixing/rows";
import type { Guide } from "../guides/define";
import { valuesOf } from "./segments";

const ADVICE = "so its records cannot be set aside. Correct them where they are.";

const PAYMENT = "states one payment for all that it holds";
const VERDICT = "gives one verdict on all that it answers";

/** By ST01. */
const WHOLES: Readonly<Record<string, string>> = {
  820: `An 820 ${PAYMENT}`,
  835: `An 835 ${PAYMENT}`,
  824: `An 824 ${VERDICT}`,
  997: `A 997 ${VERDICT}`,
  999: `A 999 ${VERDICT}`,
};

const CLAIM_ACKNOWLEDGMENT = "005010X214";

/** BGN08 of an 834 that lists only changes. */
const CHANGES = "2";

/** Why a transaction set with this header would be untrue without some of its records, if it would. */
export function whyIndivisible({ setId, version }: Guide, header: readonly Row[]): string | undefined {
  if (Object.hasOwn(WHOLES, setId)) return `${WHOLES[setId]}, ${ADVICE}`;
  if (version === CLAIM_ACKNOWLEDGMENT)
    return `A 277CA states the totals of the batch that it answers, ${ADVICE}`;
  if (setId !== "834") return undefined;

  const segments = header.map(valuesOf);
  // Not even a whole set may go: its receiver could end the coverage of those who are left out.
  if (segments.some(([id, ...values]) => id === "BGN" && values[7] !== CHANGES))
    throw new FixRefusal(`This 834 may be a full list of members, ${ADVICE}`);
  return segments.some(([id]) => id === "QTY")
    ? `This 834 states how many members it holds, ${ADVICE}`
    : undefined;
}
