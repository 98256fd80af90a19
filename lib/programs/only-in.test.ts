/** The check skips an edit by its `onlyIn`, and the guide lists it so, but the ledger calls every edit. */
import { describe, expect, test } from "vitest";
import { checkFile } from "@/lib/core/check";
import { editsOfType } from "@/lib/core/guide/entries";
import { holdsClaims } from "@/lib/core/record-kinds";
import { DEFAULTS, sampleOf } from "@/lib/core/synthetic/testing/samples";
import { SAMPLES } from "./testing/samples";

/** Every list is loaded, and has nothing on it. */
const EMPTY_LISTS = {
  members: new Map(),
  providers: new Map(),
  procedures: new Map(),
  codes: new Proxy({}, { get: () => new Map() }),
};
const context = { asOf: DEFAULTS.asOf, reference: EMPTY_LISTS };
const progress = { isHeld: () => false, isFaulty: () => false };

describe.each(SAMPLES.filter(({ type }) => holdsClaims(type)))(
  "$id's $type",
  async ({ program, demo, type }) => {
    const encounters = [];
    const listener = { record: ({ claim }) => claim && encounters.push(claim.encounter) };
    const sample = Buffer.from(sampleOf(demo, { type, records: 12 }));
    const { fileType } = await checkFile(program, [sample], { asOf: DEFAULTS.asOf, listener });
    const listed = editsOfType(program, fileType);
    const skipped = program.encounterEdits.filter((edit) => !listed.includes(edit));

    test("meets no fault from an edit that is not listed for it", () => {
      expect(encounters).toHaveLength(12);
      const faults = [];
      for (const edit of skipped)
        for (const each of encounters) edit.check(each, () => faults.push(edit.code), context, progress);
      expect(faults).toEqual([]);
    });

    test("is passed over by each edit that the check skips, on its form alone", () => {
      const read = new Set();
      for (const edit of skipped.filter(({ needs }) => !needs || needs === "partners")) {
        const note = (encounter, field) => {
          // These are the same for every claim of a form, so no other values could bring a fault.
          const isOfForm =
            field === "form" || (["facility", "prescription"].includes(field) && !encounter[field]);
          if (!isOfForm) read.add(`${edit.code} reads ${field}`);
          return encounter[field];
        };
        for (const each of encounters)
          edit.check(new Proxy(each, { get: note }), () => {}, context, progress);
      }
      expect([...read]).toEqual([]);
    });
  },
);
