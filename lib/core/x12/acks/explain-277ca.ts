import type { Statement } from "../../responses/response";
import { formatDollars, type Cents } from "../../values/money";
import { countOf } from "../../values/words";
import { readSegments } from "../read-segments";
import type { Segment } from "../segment";
import { meaningOf, overallFirst } from "./overall";

/** By STC01-1, for a rejection that comes without words of its own. */
export const CATEGORIES = {
  A3: "It could not be processed",
  A4: "It was not found",
  A6: "Something that it needs is missing",
  A7: "Something in it is not valid",
  A8: "Some of its fields disagree",
};

interface Claim {
  id: string;
  crn: string;
  /** Its own STCs. Those of its lines repeat them, unless a line alone is rejected. */
  statuses: Segment[];
}

/** Some payers send a rejection's category with the action of an acceptance. */
function rejects(stc: Segment): boolean {
  return stc.raw(3) === "U" || [1, 10, 11].some((at) => Object.hasOwn(CATEGORIES, stc.raw(at, 1)));
}

/** It takes a status that says so. One that is missing, or of another category, accepts nothing. */
function isAccepted({ statuses }: Claim): boolean {
  return statuses.length > 0 && statuses.every((stc) => /^A[0125]$/.test(stc.raw(1, 1)) && !rejects(stc));
}

function isRejected({ statuses }: Claim): boolean {
  return statuses.some(rejects);
}

function reasonOf(stc: Segment): { line: string; text: string } {
  const [, line = "", text = ""] = /^(?:Line (\d+)\. )?(.*)/.exec(stc.raw(12)) ?? [];
  const category = meaningOf(CATEGORIES, stc.raw(1, 1), `Its status category is ${stc.raw(1, 1)}`);
  return { line, text: text || `${category} (status code ${stc.raw(1, 2)}).` };
}

/** One for the claim as a whole, and one for each line with faults of its own. */
function claimStatements(claim: Claim): Statement[] {
  const subject = `Claim ${claim.id}`;
  if (!isRejected(claim)) {
    const codes = `STC01 ${claim.statuses.map((stc) => stc.raw(1)).join(", ")}`;
    if (!isAccepted(claim)) {
      const text = "It is not said to be either accepted or rejected.";
      return [{ tone: "neutral", subject, text, codes: claim.statuses.length > 0 ? codes : "No STC" }];
    }
    return [
      {
        tone: "good",
        subject,
        text: "Accepted for processing.",
        codes,
        ...(claim.crn && { crn: claim.crn }),
      },
    ];
  }
  const byLine = new Map<string, Statement>();
  for (const stc of claim.statuses.filter(rejects)) {
    const { line, text } = reasonOf(stc);
    const earlier = byLine.get(line);
    byLine.set(line, {
      tone: "bad",
      subject: line ? `${subject}, line ${line}` : subject,
      text: `${earlier?.text ?? "The claim was rejected."} ${text}`,
      codes: `${earlier ? `${earlier.codes},` : "STC01"} ${stc.raw(1)}`,
    });
  }
  return [...byLine.values()];
}

export function totalInWords({ claims, charge }: { claims: number; charge: Cents }): string {
  return `${countOf(claims, "claim")} for ${formatDollars(charge)}`;
}

export function explain277ca(text: AsyncIterable<string>): AsyncIterable<Statement> {
  const accepted = { claims: 0, charge: 0 };
  const rejected = { claims: 0, charge: 0 };
  const unknown = { claims: 0, charge: 0 };
  let rejectedWhole = false;
  let countsRejections = false;

  async function* claims(): AsyncIterable<Statement> {
    let level = "";
    let claim: Claim | undefined;
    let inLine = false;
    /** Rejections of a whole submitter's or provider's claims, until a rejected claim is listed beneath them. */
    let unlisted: Statement[] = [];
    function* ended(): Iterable<Statement> {
      if (!claim) return;
      const total = isRejected(claim) ? rejected : isAccepted(claim) ? accepted : unknown;
      if (total === rejected) unlisted = [];
      total.claims++;
      total.charge += claim.statuses[0]?.cents(4) ?? 0;
      yield* claimStatements(claim);
      claim = undefined;
    }
    function closed(): Statement[] {
      rejectedWhole ||= unlisted.length > 0;
      return unlisted.splice(0);
    }
    for await (const segment of readSegments(text)) {
      const { id } = segment;
      if (id === "HL" || id === "TRN" || id === "SE") yield* ended();
      // A provider or a patient is beneath the level before it, unless it is the next provider.
      const isBeneath = segment.raw(3) === "PT" || (segment.raw(3) === "19" && level === "21");
      if (id === "SE" || (id === "HL" && !isBeneath)) yield* closed();
      if (id === "HL") level = segment.raw(3);
      else if (id === "QTY")
        countsRejections ||= ["AA", "QC"].includes(segment.raw(1)) && segment.decimal(2) > 0;
      else if (id === "TRN" && level === "PT") {
        claim = { id: segment.raw(2), crn: "", statuses: [] };
        inLine = false;
      } else if (id === "SVC") inLine = true;
      else if (id === "STC" && claim) {
        if (!inLine || (rejects(segment) && !isRejected(claim))) claim.statuses.push(segment);
      } else if (id === "STC" && rejects(segment)) {
        const subject = level === "19" ? "A provider's claims" : "All of the claims";
        unlisted.push({
          tone: "bad",
          subject,
          text: `Rejected. ${reasonOf(segment).text}`,
          codes: `STC01 ${segment.raw(1)}`,
        });
      } else if (id === "REF" && claim && segment.is(1, "1K")) claim.crn = segment.raw(2);
    }
    yield* ended();
    yield* closed();
    rejectedWhole ||= countsRejections && rejected.claims === 0;
  }

  return overallFirst(claims(), () => {
    const taken = `Accepted for processing: ${totalInWords(accepted)}.`;
    if (rejectedWhole)
      return { tone: "bad", text: `${taken} Others were rejected together, and are not listed.` };
    const rest = unknown.claims > 0 ? ` No result is given for ${countOf(unknown.claims, "claim")}.` : "";
    if (rejected.claims === 0) {
      if (rest) return { tone: "neutral", text: taken + rest };
      if (accepted.claims === 0) return { tone: "neutral", text: "It reports on no single claim." };
      return { tone: "good", text: `${taken} None was rejected.` };
    }
    const refused = `Rejected: ${totalInWords(rejected)}. Correct what was rejected, and send it in a new file.`;
    return { tone: "bad", text: (accepted.claims > 0 ? `${taken} ${refused}` : refused) + rest };
  });
}
