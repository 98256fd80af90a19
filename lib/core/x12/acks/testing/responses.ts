import { expect } from "vitest";
import type { Encounter } from "../../../encounter/encounter";
import type { Program } from "../../../program";
import type {
  ReportedClaim,
  ResponseFile,
  ResponseKind,
  ResponseWriter,
  Statement,
  ValidatedFile,
} from "../../../responses/response";
import { STATUS_RESPONSE_5010 } from "../../guides/277";
import { STATUS_RESPONSE_4010 } from "../../guides/4010/277";
import { CLAIM_ACK_5010 } from "../../guides/277ca";
import { UNSOLICITED_STATUS_3070, UNSOLICITED_STATUS_4010 } from "../../guides/4010/277u";
import { FUNCTIONAL_ACK_4010 } from "../../guides/4010/997";
import { APPLICATION_ADVICE_5010 } from "../../guides/824";
import { IMPLEMENTATION_ACK_5010 } from "../../guides/999";
import { check, programOf } from "../../testing/check";
import { acknowledger, type Acknowledger } from "../index";

export const WITH_277CA = acknowledger({ claims: "277ca" });
export const WITH_824 = acknowledger({ claims: "824" });

export const OCCASION = {
  fileName: "claims.x12",
  clock: { day: "2026-12-15", time: "0930" },
  controlNumber: (kind: string) => 101 + ["ta1", "999", "277ca", "277u", "997", "824", "277"].indexOf(kind),
};

export async function* stream<Item>(items: Iterable<Item>): AsyncIterable<Item> {
  yield* items;
}

async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export async function textOf(response: ResponseFile): Promise<string> {
  return (await collect(response.text)).join("");
}

/** The items go one at a time, so that what a writer keeps between batches is put to the test. */
export function written<Item>(writer: ResponseWriter<Item>, items: readonly Item[]): string {
  return items.map((item) => writer.write([item])).join("") + writer.end();
}

/** An approved claim, unless `changes` say otherwise. Its lines stand as it does, and are all one provider's. */
export function reportedClaim(encounter: Encounter, changes: Partial<ReportedClaim> = {}): ReportedClaim {
  const { status = "approved", deniedBy = null } = changes;
  const lines = encounter.lines.map(() => ({ status, deniedBy }));
  return {
    crn: "100000000001",
    status,
    deniedBy,
    encounter,
    lines,
    served: [...lines.keys()],
    findings: [],
    ...changes,
  };
}

/** The text of each acknowledgment, by kind and in order. A record would put `999` first, as it is a number. */
export async function acknowledge(
  notes: readonly unknown[],
  more: Partial<ValidatedFile> = {},
  by: Pick<Acknowledger, "acknowledge"> = WITH_277CA,
) {
  const texts = new Map<string, string>();
  const file: ValidatedFile = { ...OCCASION, verdict: "accepted", notes: () => stream(notes), ...more };
  for (const response of await by.acknowledge(file)) texts.set(response.kind, await textOf(response));
  return texts;
}

export function kindOf(kind: string): ResponseKind {
  return [...WITH_277CA.kinds, ...WITH_824.kinds].find((each) => each.kind === kind)!;
}

export function explain(kind: ResponseKind, text = ""): Promise<Statement[]> {
  return collect(kind.explain!(stream(text.match(/[^]{1,997}/g) ?? [])));
}

/** The segments with any of these IDs, or all of them, without their terminators. */
export function segmentsOf(text = "", ...ids: string[]): string[] {
  const segments = text.split("~\n").slice(0, -1);
  return ids.length === 0 ? segments : segments.filter((segment) => ids.includes(segment.split("*")[0]));
}

const OUR_GUIDES = programOf(
  IMPLEMENTATION_ACK_5010,
  FUNCTIONAL_ACK_4010,
  CLAIM_ACK_5010,
  APPLICATION_ADVICE_5010,
  UNSOLICITED_STATUS_4010,
  UNSOLICITED_STATUS_3070,
  STATUS_RESPONSE_4010,
  STATUS_RESPONSE_5010,
);

/** Checks a response against our own guide for it. Its interchanges may differ in mode, so each goes alone. */
export function expectValidResponse(text = ""): void {
  expect(text).toMatch(/^ISA[\n -~]*~\n$/);
  const interchanges = text.split(/^(?=ISA\*)/m);
  for (const interchange of interchanges)
    expect(check(interchange, { program: OUR_GUIDES }).findings).toEqual([]);
  expect(new Set(segmentsOf(text, "IEA").map((iea) => iea.slice(-9))).size).toBe(interchanges.length);
  // A TA1 is in no transaction set, so no guide covers it.
  for (const ta1 of segmentsOf(text, "TA1"))
    expect(ta1).toMatch(/^TA1\*\d{9}\*\d{6}\*\d{4}\*[AR]\*0[0-3]\d$/);
}

/** Checks a file and answers it. Whatever it holds, the answers must be valid, readable and agree with the report. */
export function answerBy(program: Program) {
  return async (file: string | Uint8Array) => {
    const notes: unknown[] = [];
    const listener = { note: (note: unknown) => notes.push(JSON.parse(JSON.stringify(note))) };
    const { counts, type } = check(file, { program, listener });
    const responses = await acknowledge(notes, {}, program.fileTypes[0]);
    for (const [kind, text] of responses) {
      expectValidResponse(text);
      const statements = await explain(
        program.responseKinds.find((each) => each.kind === kind)!,
        text,
      );
      expect(JSON.stringify(statements)).not.toContain("with the code");
    }
    if (type?.startsWith("837") && program.responseKinds.some(({ kind }) => kind === "277ca")) {
      const accepted = segmentsOf(responses.get("277ca"), "STC").filter((stc) =>
        stc.startsWith("STC*A2:20*"),
      );
      expect(accepted).toHaveLength(counts.records - counts.rejected);
    }
    if (responses.has("824")) {
      const listed = segmentsOf(responses.get("824"), "REF").length;
      expect(listed).toBeGreaterThan(0);
      expect(listed).toBeLessThanOrEqual(counts.rejected);
    }
    return responses;
  };
}
