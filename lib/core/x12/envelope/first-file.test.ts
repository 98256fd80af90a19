import { expect, test } from "vitest";
import { check } from "../testing/check";
import { body, enveloped } from "../testing/files";

// It needs a file of its own, so that no guide has been compiled before it.
test("a set with no ST reads the same in a process's first file as in a later one", () => {
  const file = enveloped(body(1)).filter((segment) => !segment.startsWith("ST*"));
  const { findings } = check(file);
  expect(findings.map(({ message }) => message)).toEqual(["The transaction set does not start with an ST."]);
  expect(check(file).findings).toEqual(findings);
});
