import { describe, expect, test } from "vitest";
import { checkFile } from "@/lib/core/check";
import type { SampleOptions } from "@/lib/core/demo";
import type { Encounter } from "@/lib/core/encounter/encounter";
import { fillKey } from "@/lib/core/encounter/prescription";
import type { CheckContext } from "@/lib/core/file-type";
import { utf8 } from "@/lib/core/testing/bytes";
import { loadDemo, loadProgram } from "@/lib/programs";

const asOf = "2026-06-15";

describe.each(["hipaa", "ohio"])("%s's pharmacy samples", async (id) => {
  const [program, demo] = [await loadProgram(id), await loadDemo(id)];
  const members = new Map([...demo.members()].map((member) => [member.id, member]));
  const write = (options: Partial<SampleOptions>) =>
    [
      ...demo.samples.ncpdp({
        records: 200,
        pends: 0,
        rejects: 0,
        seed: 1,
        asOf,
        mode: "production",
        ...options,
      }),
    ].join("");

  async function check(text: string, context: Partial<CheckContext> = {}) {
    const encounters: Encounter[] = [];
    const { report } = await checkFile(program, [utf8(text)], {
      asOf,
      plan: demo.plans[0],
      ...context,
      listener: { record: ({ claim }) => void (claim && encounters.push(claim.encounter)) },
    });
    return { report, encounters };
  }

  test("are sound, varied, and on the demo's members and providers", async () => {
    const { report, encounters } = await check(write({}));
    expect(report).toMatchObject({ type: "ncpdp", findings: [], counts: { accepted: 200 } });
    const npis = new Set([...demo.providers()].map(({ npi }) => npi));
    for (const { member, billingProvider, lines, paid } of encounters) {
      expect(members.get(member.id)).toMatchObject({ birthDate: member.birthDate, sex: member.sex });
      expect([npis.has(billingProvider.npi), npis.has(lines[0].referringProvider!.npi), paid! > 0]).toEqual([
        true,
        true,
        true,
      ]);
    }
    expect(encounters.some(({ prescription }) => prescription!.ingredients)).toBe(true);
    expect(encounters.some(({ prescription }) => prescription!.administered)).toBe(true);
    expect(encounters.some(({ payers }) => payers.length > 1)).toBe(true);
    expect(write({})).toBe(write({}));
  });

  test("have just the pends and rejects that were asked for", async () => {
    const { report, encounters } = await check(write({ records: 40, pends: 11, rejects: 17 }));
    expect([report.counts.rejected, report.findings.length]).toEqual([17, 17]);
    expect(
      encounters.filter(({ member }) => member.birthDate !== members.get(member.id)!.birthDate),
    ).toHaveLength(11);
  });

  test("of different seeds duplicate nothing", async () => {
    const all = (await Promise.all([1, 2, 3].map((seed) => check(write({ seed }))))).flatMap(
      (each) => each.encounters,
    );
    const distinct = (keyOf: (encounter: Encounter) => string) => new Set(all.map(keyOf)).size;
    expect(
      [
        fillKey,
        ({ claimId }) => claimId,
        ({ member, lines }) => member.id + lines[0].from + lines[0].ndc,
      ].map(distinct),
    ).toEqual([600, 600, 600]);
  });

  test("can reverse and rebill an earlier sample's claims", async () => {
    const earlier = (await check(write({ records: 20 }))).encounters;
    const choose = (index: number) => ({
      like: { seed: 1, record: index + 1 },
      frequency: index % 2 ? ("7" as const) : ("8" as const),
    });
    const { encounters } = await check(write({ records: 20, seed: 2, choose }));
    expect(encounters.map(({ originalClaim }) => originalClaim)).toEqual(earlier.map(fillKey));
    expect(encounters.slice(0, 2).map(({ frequency }) => frequency)).toEqual(["8", "7"]);
  });

  test.runIf(id === "ohio")(
    "are taken only from their own plan, and a reversal only with its member",
    async () => {
      const codes = async (text: string, context = {}) =>
        (await check(text, context)).report.findings.map(({ code }) => code);
      expect(await codes(write({ records: 2 }), { plan: demo.plans[1] })).toEqual(["oh-ncpdp-other-plan"]);
      const reversal = write({ records: 1, choose: () => ({ frequency: "8" }) });
      expect(await codes(reversal.replace(/\x1cC2\d+/, ""))).toEqual(["ncpdp-field-missing"]);
    },
  );
});
