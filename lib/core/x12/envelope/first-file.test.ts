import { expect, test } from "vitest";
import { CLAIMS_5010 } from "../claims/transactions";
import { check, programOf } from "../testing/check";
import { body, enveloped } from "../testing/files";

test("a set with no ST reads the same in a process's first file as in a later one", () => {
  // Tests share a process, so the guide opens with an ID that no other has named.
  const { guide } = CLAIMS_5010.professional;
  const program = programOf({
    ...guide,
    layouts: { ...guide.layouts, ZQ9: guide.layouts.BHT },
    body: guide.body.map((use) => (use.id === "BHT" ? { ...use, id: "ZQ9" } : use)),
  });
  const file = enveloped(body(1))
    .filter((segment) => !segment.startsWith("ST*"))
    .map((segment) => segment.replace(/^BHT/, "ZQ9"));

  const { findings } = check(file, { program });
  expect(findings.map(({ message }) => message)).toEqual(["The transaction set does not start with an ST."]);
  expect(check(file, { program }).findings).toEqual(findings);
});
