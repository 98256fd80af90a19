import type { ClaimChoice } from "@/lib/core/demo";
import type { Random } from "@/lib/core/synthetic/random";
import { addDays } from "@/lib/core/values/day";
import type { Claim, Entry, Line, Model } from "./model";

/** Each is what one specialty of the demo bills. */
export const THERAPY = { procedures: ["97110", "97140"], modifiers: ["GP", "GP", "KX"] };
export const RESPITE = { procedures: ["S5150"], modifiers: [""] };
const OFFICE = { procedures: ["94010", "96127"], modifiers: ["", "", "59"] };

const FREQUENCIES = { original: "1", replacement: "7", void: "8" } as const;
const WRONG_BIRTH_DATE = "1931-01-01";

export interface Correction {
  entry: Entry;
  version: number;
  /** As the model takes it, and as the API does. */
  changes: Partial<Claim>;
  request: Record<string, string>;
}

export function choiceOf({ kind, cites, ...claim }: Claim): ClaimChoice {
  return { ...claim, day: claim.lines[0].day, frequency: FREQUENCIES[kind], cites: cites || undefined };
}

/** What two careless plans might send. There are few members, days and services, so that claims collide. */
export class Traffic {
  private readonly memberIds: string[];
  private serial = 0;

  constructor(
    private readonly model: Model,
    private readonly random: Random,
    private readonly prefix: string,
  ) {
    this.memberIds = [...model.rules.birthDates.keys()];
  }

  /** A file, which the model receives. */
  file(plan: number, firstCrn: number, records: number): Entry[] {
    const { model, random } = this;
    const claims: Claim[] = [];
    while (claims.length < records) {
      const at = random.between(0, claims.length - 1);
      // A plan can foresee a CRN, so it may cite a claim of the same file.
      const neighbour = claims[at] && { ...claims[at], crn: String(firstCrn + at) };
      const earlier = neighbour && random.chance(15) ? neighbour : this.earlier(plan);
      claims.push(...(random.chance(8) ? this.makingRoom(plan) : this.next(earlier)));
    }
    return model.receive(plan, firstCrn, claims);
  }

  correction(entry: Entry): Correction {
    const { random, model } = this;
    const { version, codes, lines, kind } = entry;
    if (codes.includes("original-not-found")) {
      const cites = this.earlier(entry.plan)![model.rules.citeBy];
      return { entry, version, changes: { cites }, request: { "/originalClaim": cites } };
    }
    if (kind !== "void" && (codes.includes("birth-date-mismatch") || random.chance(30))) {
      const changes = this.person(random.chance(60) ? entry.memberId : undefined);
      const request = { "/member/id": changes.memberId, "/member/birthDate": changes.birthDate };
      return { entry, version, changes, request };
    }
    const index = random.between(0, lines.length - 1);
    const day = this.day();
    const changes = { lines: lines.with(index, { ...lines[index], day }) };
    return {
      entry,
      version,
      changes,
      request: { [`/lines/${index}/from`]: day, [`/lines/${index}/to`]: day },
    };
  }

  private next(earlier: (Claim & { crn: string }) | undefined): Claim[] {
    const { random, model } = this;
    const roll = random.between(1, 100);
    if (!earlier || roll <= 42) return [this.original()];

    const { memberId, practice, clinician, lines } = earlier;
    const again = (): Claim => ({ ...this.blank(), ...this.person(memberId), practice, clinician, lines });
    if (roll <= 50) return [again()];
    if (roll <= 54) return [{ ...again(), clinician: 1 - clinician }];
    if (roll <= 58)
      return [{ ...again(), lines: lines.map((line) => ({ ...line, charge: line.charge + 100 })) }];

    const cites = earlier[model.rules.citeBy];
    // A plan that cites its own numbers often keeps one for the whole life of a claim.
    const claimId = model.rules.citeBy === "claimId" && random.chance(40) ? cites : this.blank().claimId;
    const voiding: Claim = { ...again(), claimId, kind: "void", cites };
    if (roll <= 66) return [voiding];
    if (roll <= 68) return [voiding, again()];
    if (roll <= 74) return [again(), voiding];
    const replacing = { claimId, kind: "replacement", cites } as const;
    if (roll <= 86) return [{ ...again(), ...replacing }];
    if (roll <= 91) return [{ ...this.original(memberId), ...replacing }];
    return [{ ...this.original(), ...replacing }];
  }

  /** Mostly one of the plan's own that is approved, but sometimes any at all. */
  private earlier(plan: number): Entry | undefined {
    const { entries } = this.model;
    const { random } = this;
    if (entries.length === 0) return undefined;
    const approved = (entry: Entry) => entry.plan === plan && entry.status === "approved";
    const suits = random.pick<(entry: Entry) => boolean>([
      () => true,
      (entry) => entry.plan === plan && entry.status === "pended",
      (entry) => approved(entry) && entry.kind === "replacement",
      approved,
      approved,
    ]);
    const tries = Array.from({ length: 60 }, () => random.pick(entries));
    return tries.find(suits) ?? tries.find(approved) ?? tries[0];
  }

  /** Voids what has used up a benefit, for some claim that waits for nothing else. */
  private makingRoom(plan: number): Claim[] {
    const { entries, rules } = this.model;
    const { code, procedures } = this.random.pick(rules.limits);
    const waiting = entries.filter(({ codes }) => codes.length === 1 && codes[0] === code);
    if (waiting.length === 0) return [];
    const { memberId } = this.random.pick(waiting);
    return entries
      .filter((entry) => entry.memberId === memberId && entry.plan === plan && entry.status === "approved")
      .filter(({ lines }) => procedures.includes(lines[0].procedure))
      .map((entry) => ({ ...entry, ...this.blank(), kind: "void", cites: entry[rules.citeBy] }));
  }

  private original(memberId?: string): Claim {
    const { random } = this;
    const { procedures, modifiers } = random.pick([THERAPY, THERAPY, RESPITE, OFFICE]);
    const lines = Array.from({ length: random.pick([1, 1, 2, 3]) }, (): Line => {
      const units = random.between(1, 2);
      const service = {
        procedure: random.pick(procedures),
        modifier: random.pick(modifiers),
        day: this.day(),
      };
      return { ...service, units, charge: 5000 * units, paid: random.between(1000, 4000) };
    });
    if (lines.length === 2 && random.chance(15)) lines[1] = { ...lines[0] };
    return {
      ...this.blank(),
      ...this.person(memberId),
      ...(random.chance(12) && { birthDate: WRONG_BIRTH_DATE }),
      practice: random.pick([0, 0, 1]),
      clinician: random.between(0, 1),
      lines,
    };
  }

  private blank(): Pick<Claim, "claimId" | "kind" | "cites"> {
    return { claimId: `${this.prefix}N${++this.serial}`, kind: "original", cites: "" };
  }

  private person(memberId = this.random.pick(this.memberIds)): Pick<Claim, "memberId" | "birthDate"> {
    return { memberId, birthDate: this.model.rules.birthDates.get(memberId)! };
  }

  /** On either side of the new contract year. */
  private day(): string {
    return addDays(this.model.rules.newYear, this.random.between(-2, 4));
  }
}
