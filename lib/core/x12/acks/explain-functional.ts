import type { Statement } from "../../responses/response";
import { countOf } from "../../values/words";
import { readSegments } from "../read-segments";
import type { Segment } from "../segment";
import {
  ELEMENT_FAULTS,
  ELEMENT_FAULTS_997,
  GROUP_FAULTS,
  SEGMENT_FAULTS,
  SET_FAULTS,
} from "./functional-meanings";
import { meaningOf, overallFirst } from "./overall";

/** One IK3 or AK3, with what follows it. */
interface Fault {
  segment: Segment;
  claim: string;
  elements: Segment[];
}

/** A claim with more faulty segments than this gets more than one statement. */
const MOST_FAULTS_IN_STATEMENT = 8;

function unknown(code: string): string {
  return `has a fault with the code ${code}`;
}

function elementInWords(id: string, ik4: Segment): string {
  const component = ik4.raw(1, 2) && `-${ik4.raw(1, 2)}`;
  const sent = ik4.has(4) ? ` (sent as "${ik4.raw(4)}")` : "";
  const meaning = meaningOf(
    ik4.id === "AK4" ? ELEMENT_FAULTS_997 : ELEMENT_FAULTS,
    ik4.raw(3),
    unknown(ik4.raw(3)),
  );
  return `${id}${ik4.raw(1, 1).padStart(2, "0")}${component} ${meaning}${sent}`;
}

function faultInWords({ segment, elements }: Fault): string {
  const [, id = "", position, loop, code = ""] = segment.values();
  const what =
    elements.length > 0
      ? elements.map((element) => elementInWords(id, element)).join("; ")
      : `${id} ${meaningOf(SEGMENT_FAULTS, code, unknown(code))}`;
  return `At segment ${position} of the set${loop ? `, in loop ${loop}` : ""}, ${what}.`;
}

function faultCodes({ segment, elements }: Fault): string[] {
  return [
    `${segment.id}04 ${segment.raw(4)}`,
    ...elements.map((element) => `${element.id}03 ${element.raw(3)}`),
  ];
}

/** Gathers faults, so that neighbours in one claim make one statement. */
class FaultRun {
  private readonly faults: Fault[] = [];

  constructor(readonly set: string) {}

  *add(fault: Fault): Iterable<Statement> {
    const sameClaim = fault.claim !== "" && fault.claim === this.faults[0]?.claim;
    if (!sameClaim || this.faults.length === MOST_FAULTS_IN_STATEMENT) yield* this.end();
    this.faults.push(fault);
  }

  *end(): Iterable<Statement> {
    const faults = this.faults.splice(0);
    if (!faults[0]) return;
    const { claim } = faults[0];
    yield {
      tone: "bad",
      subject: claim ? `Claim ${claim}` : `Transaction set ${this.set}`,
      text: faults.map(faultInWords).join(" "),
      codes: [...new Set(faults.flatMap(faultCodes))].join(", "),
    };
  }
}

function reasons(meanings: Readonly<Record<string, string>>, codes: string[]): string[] {
  return codes.map((code) => meaningOf(meanings, code, `It ${unknown(code)}.`));
}

/** The other results, `M`, `W` and `X`, are rejections too. */
function passes(result: string): boolean {
  return result === "A" || result === "E";
}

function setStatement(ik5: Segment, set: string): Statement {
  const [, result = "", ...codes] = ik5.values();
  const verdict = passes(result) ? "Passed the format checks." : "Rejected, with everything in it.";
  return {
    tone: passes(result) ? "good" : "bad",
    subject: `Transaction set ${set}`,
    text: [verdict, ...reasons(SET_FAULTS, codes)].join(" "),
    codes: [ik5.id, result, ...codes].join(" "),
  };
}

function groupStatement(ak9: Segment, group: string): Statement {
  const [, result = "", , received, accepted, ...codes] = ak9.values();
  const verdict = passes(result)
    ? "Accepted."
    : result === "P"
      ? `Partly accepted: ${accepted} of its ${received} transaction sets passed.`
      : "Rejected, with every transaction set in it.";
  return {
    tone: passes(result) ? "good" : "bad",
    subject: `Group ${group}`,
    text: [verdict, ...reasons(GROUP_FAULTS, codes)].join(" "),
    codes: ["AK9", result, ...codes].join(" "),
  };
}

/** A 997's segments, by those that took their place in the 999. */
const SUCCESSORS: Readonly<Record<string, string>> = { AK3: "IK3", AK4: "IK4", AK5: "IK5" };

/** Reads a 999 or a 997. */
export function explainFunctional(text: AsyncIterable<string>): AsyncIterable<Statement> {
  const sets = { accepted: 0, rejected: 0 };
  /** The same for the group that is being read, whose own result is yet to come. */
  let open = { accepted: 0, rejected: 0 };
  let anyFault = false;
  let anyRejection = false;
  let hasResult = false;

  async function* details(): AsyncIterable<Statement> {
    let group = "";
    let run = new FaultRun("");
    let fault: Fault | undefined;
    for await (const segment of readSegments(text)) {
      const id = SUCCESSORS[segment.id] ?? segment.id;
      if (fault && (id === "IK3" || id === "IK5")) {
        yield* run.add(fault);
        fault = undefined;
      }
      if (id === "AK1") [group, hasResult] = [segment.raw(2), false];
      else if (id === "AK2") run = new FaultRun(segment.raw(2));
      else if (id === "IK4") fault?.elements.push(segment);
      else if (id === "CTX" && fault && segment.is(1, "CLM01", 1)) fault.claim = segment.raw(1, 2);
      else if (id === "IK3") {
        fault = { segment, claim: "", elements: [] };
        anyFault = true;
      } else if (id === "IK5") {
        open[passes(segment.raw(1)) ? "accepted" : "rejected"]++;
        yield* run.end();
        yield setStatement(segment, run.set);
      } else if (id === "AK9") {
        // A rejected group takes its sets with it, whatever it counts as accepted.
        const accepted = passes(segment.raw(1)) || segment.is(1, "P") ? segment.decimal(4) : 0;
        sets.accepted += accepted;
        sets.rejected += segment.decimal(3) - accepted;
        anyRejection ||= !passes(segment.raw(1)) || open.rejected > 0;
        open = { accepted: 0, rejected: 0 };
        hasResult = true;
        yield groupStatement(segment, group);
      }
    }
  }

  return overallFirst(details(), () => {
    const accepted = sets.accepted + open.accepted;
    const rejected = sets.rejected + open.rejected;
    const passed = `${countOf(accepted, "transaction set")} passed the format checks`;
    if (!anyRejection && rejected === 0) {
      if (!hasResult)
        return { tone: "neutral", text: `${passed}, with no result for the group (AK9) so far.` };
      return anyFault
        ? { tone: "waiting", text: `${passed}. The faults below were noted, and rejected nothing.` }
        : { tone: "good", text: `${passed}.` };
    }
    const result = accepted > 0 ? `${passed}, but not all did.` : "No transaction set was accepted.";
    return { tone: "bad", text: `${result} Correct the faults below, and send what was rejected again.` };
  });
}
