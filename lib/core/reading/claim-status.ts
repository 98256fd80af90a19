import type { Statement } from "../responses/response";
import { formatDollars } from "../values/money";
import { countOf, listOf, withCommas } from "../values/words";
import { overallFirst } from "../x12/acks/overall";
import { readSegments } from "../x12/read-segments";
import type { Segment } from "../x12/segment";

/** By the start of STC01-1, the first that fits. The status code beside it is only ever shown as a code. */
const CATEGORIES: readonly (readonly [start: RegExp, tone: Statement["tone"], outcome: string])[] = [
  [/^A[3678]$/, "bad", "rejected"],
  [/^A4$/, "bad", "not found"],
  [/^A[0125]$/, "neutral", "received"],
  [/^P[0-5]$/, "waiting", "pending"],
  [/^R\d+$/, "waiting", "waiting for more information"],
  [/^F1$/, "good", "paid"],
  [/^F2$/, "bad", "denied"],
  [/^F[034]/, "neutral", "finalized"],
  [/^(E[0-4]|D0)$/, "bad", "not answered"],
];

function statusOf(stc: Segment): Pick<Statement, "tone" | "text"> & { outcome: string } {
  const [category, code] = [stc.raw(1, 1), stc.raw(1, 2)];
  // The action of a rejection outweighs a category that says only that the claim came.
  const meant = stc.is(3, "U") && /^A[0125]$/.test(category) ? "A3" : category;
  const [, tone = "neutral", outcome] = CATEGORIES.find(([start]) => start.test(meant)) ?? [];
  const sentences = [
    outcome
      ? `${outcome[0]!.toUpperCase()}${outcome.slice(1)}, with status code ${code}.`
      : `Reported under category ${category} and status code ${code}.`,
    stc.has(5) &&
      `Paid ${formatDollars(stc.cents(5))}${stc.has(4) ? ` of ${formatDollars(stc.cents(4))}` : ""}.`,
    stc.has(12) && `The sender says: ${stc.raw(12)}`,
  ];
  return { tone, text: sentences.filter(Boolean).join(" "), outcome: outcome ?? "under another category" };
}

/** By HL03, the levels whose status is of all that was asked beneath them. */
const LEVELS: ReadonlyMap<string, string> = new Map([
  ["21", "The whole request"],
  ["19", "The provider's requests"],
]);

/** Any 277 or 277U. */
export function explainClaimStatus(text: AsyncIterable<string>): AsyncIterable<Statement> {
  const outcomes = new Map<string, number>();
  const tones = new Set<Statement["tone"]>();

  /** A claim's number follows its statuses, so they are held until something else begins. */
  async function* statuses(): AsyncIterable<Statement> {
    const held: Statement[] = [];
    let level: string | undefined;
    let claim = { subject: "", service: "", crn: "", counted: true };
    const release = (): Statement[] =>
      held.splice(0).map((each) => (claim.crn ? { ...each, crn: claim.crn } : each));
    for await (const segment of readSegments(text)) {
      const { id } = segment;
      if (id === "HL" || id === "TRN" || id === "SVC") yield* release();
      if (id === "HL") level = LEVELS.get(segment.raw(3));
      if (id === "HL" || id === "TRN") {
        const subject = level ?? (id === "TRN" ? `Claim ${segment.raw(2)}` : "A claim");
        claim = { subject, service: "", crn: "", counted: level !== undefined };
      } else if (id === "SVC") claim.service = `, service ${segment.raw(1, 2)}`;
      else if (id === "REF" && segment.is(1, "1K")) claim.crn ||= segment.raw(2);
      else if (id === "STC") {
        const { outcome, ...words } = statusOf(segment);
        if (!claim.counted) outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
        claim.counted = true;
        tones.add(words.tone);
        const codes = [1, 10, 11]
          .filter((at) => segment.has(at))
          .map((at) => `${segment.reference(at)} ${segment.raw(at)}`);
        held.push({ subject: claim.subject + claim.service, ...words, codes: codes.join(", ") });
      }
    }
    yield* release();
  }

  return overallFirst(statuses(), () => {
    const total = [...outcomes.values()].reduce((sum, count) => sum + count, 0);
    const parts = [...outcomes].map(([outcome, count]) => `${withCommas(count)} ${outcome}`);
    return {
      tone: (["bad", "waiting", "neutral", "good"] as const).find((tone) => tones.has(tone)) ?? "neutral",
      text:
        total === 0
          ? "It reports on no single claim."
          : `${countOf(total, "claim")} reported: ${listOf(parts, "and")}.`,
    };
  });
}
