import { describe, expect, test } from "vitest";
import { transpositions } from "@/lib/core/synthetic/pends";
import { addDays } from "@/lib/core/values/day";
import { loadDemo } from ".";
import { DEMOS } from "./testing/samples";

// A due day in Hawaii, the day after New York's cycle, and the day after a leap day.
const DAYS = ["2026-12-16", "2027-01-06", "2028-03-01"];

describe.each(DEMOS.filter(({ demo }) => demo.past).map(({ id }, at) => [id, DAYS[at % 3]]))(
  "%s's past before %s",
  async (id, today) => {
    const demo = await loadDemo(id);
    const past = (await demo.past!()).default(today);
    const texts = past.files.map((file) => [...file.text(String)].join(""));
    const ofSamples = new Set([...demo.members()].map((member) => member.id));
    const own = past.loads.flatMap(({ list, entries }) => (list === "members" ? entries : []));

    test("has none of the samples' members, nor one whom a mistyped ID could name", () => {
      const ids = own.map((member) => member.id);
      expect(ids.length).toBeGreaterThan(100);
      expect(
        ids.flatMap((each) => [each, ...transpositions(each)]).filter((each) => ofSamples.has(each)),
      ).toEqual([]);
      const [{ length }] = ofSamples;
      const text = texts.join("");
      const named = new Set<string>();
      for (const word of text.match(new RegExp(`\\w{${length},}`, "g")))
        for (let at = 0; at + length <= word.length; at++) named.add(word.slice(at, at + length));
      expect(ids.filter((each) => named.has(each)).length).toBeGreaterThan(50);
      expect([...ofSamples].filter((each) => named.has(each))).toEqual([]);
    });

    test("is over before today, under names and claim numbers that today's samples cannot have", () => {
      const days = [...past.loads, ...past.files].map(({ day }) => day);
      days.push(...past.files.flatMap(({ correctedOn }) => correctedOn ?? []));
      expect(days.filter((day) => day > addDays(today, -2) || day < addDays(today, -220))).toEqual([]);

      for (const plan of [0, 1]) {
        const names = past.files.filter((file) => file.plan === plan).map(({ name }) => name);
        const options = { records: 1, pends: 0, rejects: 0, seed: 1, asOf: today, mode: "production", plan };
        const todays = Object.keys(demo.samples).map((type) => demo.sampleName(type, options));
        expect(new Set([...names, ...todays]).size).toBe(names.length + new Set(todays).size);
      }
      // A sample's numbers have 17 characters, whatever its seed.
      const numbers = past.books?.flat().map(({ claimId }) => claimId) ?? [];
      expect(numbers.filter(({ length }) => length !== 11)).toEqual([]);
      expect(new Set(numbers).size).toBe(numbers.length);
    });
  },
);
