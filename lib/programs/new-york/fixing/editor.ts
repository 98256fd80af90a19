import type { Editor } from "@/lib/core/fixing/editor";
import { choicesOf, fixedWidthFields, lineOf, type Traits } from "@/lib/core/fixing/fixed-width";
import {
  CONVERTING,
  END_REASONS,
  GENDERS,
  RECORD_TYPES,
  REFERRALS,
  REJECTION_REASONS,
  SLOTS,
  STATUSES,
} from "../codes";
import { ADD_CHANGE, DELETE, layoutOf, REJECTION } from "../layouts";
import { hasRightLength } from "../read/length";
import { MENDS } from "./mends";
import { merge } from "./merge";

const DATE: Traits = { kind: "date", dateForm: "MMDDCCYY" };
const MMIS_ID: Traits = { digits: 8 };

/** By the field's key, which is the same in every layout that has it. */
const BY_KEY: Readonly<Record<string, Traits>> = {
  type: { choices: choicesOf(RECORD_TYPES) },
  gender: { choices: choicesOf(GENDERS) },
  status: { choices: choicesOf(STATUSES) },
  converting: { choices: choicesOf(CONVERTING) },
  slot: { choices: choicesOf(SLOTS) },
  referral: { choices: choicesOf(REFERRALS) },
  endReason: { choices: choicesOf(END_REASONS) },
  reason: { choices: choicesOf(REJECTION_REASONS) },
  ...{ birthDate: DATE, begin: DATE, end: DATE, planAssignedOn: DATE },
  ...{ referredOn: DATE, firstContact: DATE, lastContact: DATE },
  ...{ planId: MMIS_ID, healthHomeId: MMIS_ID, agencyId: MMIS_ID },
  ...{ billingId: MMIS_ID, transferId: MMIS_ID, suggestedId: MMIS_ID },
};

const TRAITS = new Map(
  [ADD_CHANGE, DELETE, REJECTION].flatMap(({ fields }) =>
    Object.entries(fields).map(([key, field]) => [field, BY_KEY[key]] as const),
  ),
);

const { fieldsOf, set } = fixedWidthFields({
  layoutOf: ({ text }) => layoutOf(text) ?? ADD_CHANGE,
  traitsOf: (field) => TRAITS.get(field),
});

export const TRACKING_EDITOR: Editor = {
  fieldsOf,
  /** Whoever edits a line has seen what each of its fields is read as, so it is given its length as well. */
  set(row, place, reference, value) {
    const text = set(row, place, reference, value);
    const layout = layoutOf(text);
    return !layout || hasRightLength(lineOf({ ...row, text })) ? text : text.trimEnd().padEnd(layout.length);
  },
  mends: MENDS,
  split(part, faults, out) {
    let record = 0;
    return {
      push: (row) => void (faults.inRecord(++record) === (part === "set-aside") && out.push(row)),
      finish: () => out.finish(),
    };
  },
  merge,
};
