import type { Field } from "@/lib/core/flat/layout";
import type { FixedLayout } from "@/lib/core/guide/declared";
import { EDITS } from "./edits";
import { ADD_CHANGE, DELETE, REJECTION } from "./layouts";

const LAYOUTS = [ADD_CHANGE, DELETE, REJECTION];

/** That field of each record that has it. */
function fields(...keys: (keyof typeof ADD_CHANGE.fields)[]): Field[] {
  return LAYOUTS.flatMap((layout) =>
    keys.flatMap((key) => (layout.fields as Partial<Record<string, Field>>)[key] ?? []),
  );
}

export function guideLayout(): FixedLayout {
  const { begin, end, billingId, planId } = ADD_CHANGE.fields;
  const places = {
    [EDITS.memberId.code]: fields("memberId"),
    [EDITS.agencyId.code]: fields("agencyId"),
    [EDITS.healthHomeId.code]: fields("healthHomeId"),
    [EDITS.planId.code]: fields("planId"),
    [EDITS.billingId.code]: [billingId],
    [EDITS.inManagedCare.code]: [planId],
    [EDITS.overlap.code]: [begin, end],
    [EDITS.beforeAssignment.code]: [begin],
    [EDITS.recentOutreach.code]: [begin],
    [EDITS.beforeOutreach.code]: [begin],
    [EDITS.noOriginal.code]: fields("begin"),
  };
  return { format: "fixed", records: LAYOUTS.map(({ outline }) => outline), places };
}
