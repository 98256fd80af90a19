import { expect, test } from "vitest";
import { changed, citing, historyOf, judge, past, VISIT } from "@/lib/core/encounter/testing/records";
import { OHIO as rules } from "../testing/files";

const SECOND_LINE = changed(VISIT, { "/lines": [VISIT.encounter.lines[1]] });

test.each([
  ["pays a sound claim", VISIT, [], ["approved", "approved"]],
  ["denies an unknown member's", changed(VISIT, { "/member/id": "A99999999" }), [], ["denied", "denied"]],
  ["pays in part one with a duplicate line", VISIT, [past(SECOND_LINE)], ["approved", "denied"]],
  ["pends a wrong sex", changed(VISIT, { "/member/sex": "M" }), [], ["pended", "pended"]],
  [
    "pends a replacement that cites a wrong number",
    citing("7", VISIT, "100000000009"),
    [past(VISIT)],
    ["pended", "pended"],
  ],
])("Ohio %s", (_, claim, ledger, expected) => {
  const { lines } = judge(claim, { history: historyOf(ledger) }, { rules });
  expect(lines.map(({ status }) => status)).toEqual(expected);
});
