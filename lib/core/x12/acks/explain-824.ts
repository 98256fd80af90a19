import type { Statement } from "../../responses/response";
import { readSegments } from "../read-segments";
import type { Segment } from "../segment";
import { totalInWords } from "./explain-277ca";
import { meaningOf, NO_RESULT, overallFirst } from "./overall";

/** One OTI loop. */
interface Item {
  /** OTI01: what it is about, and then the result. */
  code: string;
  id: string;
  /** Each TED, with the REDs that follow it. */
  faults: { place: Segment; reasons: Segment[] }[];
}

/** By the first letter of OTI01. */
const THINGS = { I: "claim", T: "transaction set", B: "batch", G: "group" };

/** By its second. */
const RESULTS: ReadonlyMap<string, readonly [Statement["tone"], string]> = new Map([
  ["R", ["bad", "was rejected"]],
  ["A", ["good", "was accepted"]],
  ["E", ["waiting", "was accepted, with errors"]],
  ["C", ["waiting", "was accepted, with changes"]],
  ["P", ["bad", "was accepted in part"]],
]);

function faultInWords({ place, reasons }: Item["faults"][number]): string {
  const words = reasons.map((red) => red.raw(1)).filter((part) => part !== "NA");
  const where = place.has(4) ? ` at segment ${place.raw(4)} of the set (${place.raw(3)})` : "";
  return words.join(" ") || place.raw(2) || `It has a fault${where}.`;
}

function statementOf({ code, id, faults }: Item): Statement {
  const thing = meaningOf(THINGS, code.charAt(0), "item");
  const [tone, result] = RESULTS.get(code.charAt(1)) ?? ["neutral", `has the result code ${code}`];
  const codes = new Set(faults.flatMap(({ reasons }) => reasons.map((red) => red.raw(6))).filter(Boolean));
  return {
    tone,
    subject: `${thing[0]!.toUpperCase()}${thing.slice(1)} ${id}`.trim(),
    text: [`The ${thing} ${result}.`, ...faults.map(faultInWords)].join(" "),
    codes: codes.size > 0 ? `RED06 ${[...codes].join(", ")}` : `OTI01 ${code}`,
  };
}

export function explain824(text: AsyncIterable<string>): AsyncIterable<Statement> {
  const rejected = { claims: 0, charge: 0 };
  const tones = new Set<Statement["tone"]>();
  let rejectedWhole = false;

  async function* items(): AsyncIterable<Statement> {
    let item: Item | undefined;
    function* ended(next: string): Iterable<Statement> {
      // A set with no fault of its own is told of by the rejected claims that follow it.
      if (item && (item.code[0] === "I" || item.faults.length > 0 || next !== "IR")) {
        const statement = statementOf(item);
        tones.add(statement.tone);
        if (item.code === "IR") rejected.claims++;
        yield statement;
      }
      item = undefined;
    }
    for await (const segment of readSegments(text)) {
      const { id } = segment;
      if (id === "OTI" || id === "SE") yield* ended(segment.raw(1));
      if (id === "OTI") {
        rejectedWhole ||= /^[TBG]R$/.test(segment.raw(1));
        const own = segment.raw(3) === "NA" ? "" : segment.raw(3);
        item = { code: segment.raw(1), id: (segment.raw(1)[0] === "T" && segment.raw(9)) || own, faults: [] };
      }
      if (!item) continue;
      if (id === "REF" && segment.is(1, "EJ")) item.id = segment.raw(2);
      else if (id === "AMT" && item.code === "IR") rejected.charge += segment.cents(2);
      else if (id === "TED") item.faults.push({ place: segment, reasons: [] });
      else if (id === "RED") item.faults.at(-1)?.reasons.push(segment);
    }
    yield* ended("");
  }

  return overallFirst(items(), () => {
    if (rejected.claims > 0) {
      const text =
        `Rejected: ${totalInWords(rejected)}. Correct what was rejected, and send it in a new file. ` +
        (rejectedWhole
          ? "A whole transaction set, batch or group was rejected, with any claim in it that is not listed."
          : "Any other claim of an accepted transaction set was taken in for processing.");
      return { tone: "bad", text };
    }
    if (tones.has("bad"))
      return { tone: "bad", text: "Not everything was accepted, and no single claim is named." };
    if (tones.has("neutral") || tones.size === 0) return { tone: "neutral", text: NO_RESULT };
    return { tone: tones.has("waiting") ? "waiting" : "good", text: "Nothing was rejected." };
  });
}
