import type { Standing } from "../../encounter/encounter";
import type { Statement } from "../../responses/response";
import { countOf, listOf, withCommas } from "../../values/words";
import type { Segment } from "../segment";

const OUTCOMES = ["approved", "paid in part", "pended", "denied", "voided", "replaced"] as const;

type Words = Pick<Statement, "tone" | "text">;

const STATUSES = {
  pended: {
    outcome: "pended",
    tone: "waiting",
    text: "Pended. Open the encounter to see why, then correct it or send a replacement.",
  },
  approved: { outcome: "approved", tone: "good", text: "Approved." },
  voided: { outcome: "voided", tone: "neutral", text: "Voided. It no longer counts." },
  replaced: { outcome: "replaced", tone: "neutral", text: "Replaced by a later encounter." },
  deniedByState: {
    outcome: "denied",
    tone: "bad",
    text: "Denied by the state. Open the encounter to see why.",
  },
  deniedByPlan: { outcome: "denied", tone: "neutral", text: "Recorded as denied by the plan." },
  paidInPart: {
    outcome: "paid in part",
    tone: "bad",
    text: "Paid in part. Some lines were denied, and only the others count.",
  },
} as const satisfies Record<string, Words & { outcome: (typeof OUTCOMES)[number] }>;

/** What a status report can say of a claim. */
export type ClaimStatus = keyof typeof STATUSES;

/** What it can say of a line, or of a claim without regard to its lines. */
export type Status = Exclude<ClaimStatus, "paidInPart">;

/** STC01: the category, and the status. */
export type StatusCode = readonly [string, string];

export function statusOf({ status, deniedBy }: Standing): Status {
  if (status === "denied") return deniedBy === "plan" ? "deniedByPlan" : "deniedByState";
  return status === "received" ? "pended" : status;
}

/** For a pair of codes that we never write. */
function otherStatus(category: string, code: string): Words {
  return category.startsWith("P")
    ? { tone: "waiting", text: `Still with the state, under status code ${code}.` }
    : { tone: "neutral", text: `Reported under category ${category} and status code ${code}.` };
}

/** Puts a status report's statuses into words, and keeps count for the overall result. */
export class StatusReading {
  private readonly meanings = new Map<string, ClaimStatus>();
  private readonly outcomes = new Map<string, number>();
  private readonly things = new Map<string, number>();
  private total = 0;

  constructor(...tables: Partial<Record<ClaimStatus, StatusCode>>[]) {
    for (const [status, code] of tables.flatMap((table) => Object.entries(table)))
      this.meanings.set(code.join(":"), status as ClaimStatus);
  }

  /** `thing` is what the status is of: "claim", "service line". Without one, it is not counted. */
  read(stc: Segment, thing?: string): Omit<Statement, "subject"> {
    const [category, code] = [stc.raw(1, 1), stc.raw(1, 2)];
    const status = this.meanings.get(`${category}:${code}`);
    if (thing) this.count(status, thing);
    return { ...(status ? wordsFor(status) : otherStatus(category, code)), codes: `STC01 ${stc.raw(1)}` };
  }

  count(status: ClaimStatus | undefined, thing: string): void {
    const { outcomes, things } = this;
    const outcome = status && STATUSES[status].outcome;
    if (outcome) outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
    things.set(thing, (things.get(thing) ?? 0) + 1);
    this.total++;
  }

  overall(): Words {
    const { outcomes, total } = this;
    const things = [...this.things].map(([thing, count]) => countOf(count, thing));
    const parts = OUTCOMES.filter((outcome) => outcomes.has(outcome)).map(
      (outcome) => `${withCommas(outcomes.get(outcome)!)} ${outcome}`,
    );
    return {
      tone: outcomes.has("pended") ? "waiting" : outcomes.get("approved") === total ? "good" : "neutral",
      text: `${listOf(things, "and") || "Nothing"} reported${parts.length > 0 ? `: ${listOf(parts, "and")}` : ""}.`,
    };
  }
}

export function wordsFor(status: ClaimStatus): Words {
  const { tone, text } = STATUSES[status];
  return { tone, text };
}
