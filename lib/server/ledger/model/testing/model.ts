/**
 * The ledger as docs/formats/adjudication.md describes it, for professional claims of one day a line. It imports
 * nothing, so that it cannot share a mistake with the real one, and it searches every entry where the real one has an index.
 */

export interface Line {
  procedure: string;
  modifier: string;
  day: string;
  units: number;
  charge: number;
  paid: number;
}

export interface Claim {
  claimId: string;
  kind: "original" | "replacement" | "void";
  cites: string;
  memberId: string;
  birthDate: string;
  /** No clinician works in two practices. */
  practice: number;
  clinician: number;
  lines: Line[];
}

export type Status = "received" | "approved" | "pended" | "voided" | "replaced";

export interface Entry extends Claim {
  crn: string;
  plan: number;
  version: number;
  status: Status;
  lineStatuses: Status[];
  codes: string[];
  endedBy: Entry | null;
}

export interface Limit {
  code: string;
  procedures: string[];
  measure: "visits" | "units";
  most: number;
}

export interface Rules {
  citeBy: "crn" | "claimId";
  birthDates: Map<string, string>;
  limits: Limit[];
  /** The first day of a contract year. No claim is as much as a year from it. */
  newYear: string;
  /** For each plan that may not replace claims, the code with which its replacements pend. */
  unapproved: Map<number, string>;
}

const DUPLICATES = ["duplicate-exact", "duplicate-near", "duplicate-elsewhere", "duplicate-line"];

function sameService(a: Line, b: Line): boolean {
  return a.procedure === b.procedure && a.modifier === b.modifier && a.day === b.day;
}

function sameAmounts(a: Line, b: Line): boolean {
  return a.units === b.units && a.charge === b.charge;
}

function approvedLines({ lines, lineStatuses }: Entry): Line[] {
  return lines.filter((_, index) => lineStatuses[index] === "approved");
}

export class Model {
  /** In order of receipt. */
  readonly entries: Entry[] = [];
  /** The kinds of case that have come up. */
  readonly met = new Set<string>();
  /** The members who have had an approved line ended or corrected since their pends were last edited. */
  private readonly freed = new Set<string>();

  constructor(readonly rules: Rules) {}

  receive(plan: number, firstCrn: number, claims: Claim[]): Entry[] {
    const file = claims.map((claim, index): Entry => {
      const crn = String(firstCrn + index);
      return {
        ...claim,
        crn,
        plan,
        version: 1,
        status: "received",
        lineStatuses: [],
        codes: [],
        endedBy: null,
      };
    });
    this.entries.push(...file);
    return file;
  }

  /** In record order, except that the first record to cite an earlier file's claim goes first if it is a void. */
  process(file: Entry[]): void {
    const early = file.filter(
      (entry) =>
        entry.kind === "void" &&
        file.find(({ cites }) => cites === entry.cites) === entry &&
        this.originalOf(entry),
    );
    for (const entry of early) {
      const original = this.originalOf(entry)!;
      const resubmits = ({ kind, memberId, lines }: Entry) =>
        kind === "original" && memberId === original.memberId && sameService(lines[0], original.lines[0]);
      if (original.status === "approved" && file.slice(0, file.indexOf(entry)).some(resubmits)) {
        this.met.add("void after its new original");
      }
    }
    for (const entry of [...early, ...file.filter((each) => !early.includes(each))]) this.edit(entry);
    if (file.some(({ endedBy }) => endedBy && file.includes(endedBy))) this.met.add("ended within its file");
  }

  correct(entry: Entry, changes: Partial<Claim>): void {
    if (approvedLines(entry).length > 0) this.freed.add(entry.memberId);
    this.edit(Object.assign(entry, changes));
    entry.version++;
    this.met.add(`corrected to ${entry.status}`);
  }

  /** Edits again, in order of receipt, the pends that what was given back may clear, until no more is given back. */
  settle(): void {
    while (this.freed.size > 0) {
      const waiting = this.entries.filter((entry) => this.freed.has(entry.memberId) && this.waits(entry));
      this.freed.clear();
      for (const entry of waiting) if (entry.status === "pended") this.recheck(entry);
    }
  }

  recheck(entry: Entry): void {
    const { codes } = entry;
    this.edit(entry);
    if (entry.status !== "approved") return;
    for (const code of codes)
      this.met.add(DUPLICATES.includes(code) ? "duplicate cleared" : `${code} cleared`);
  }

  /** In place of `settle`, where the rechecks have been replayed: the pends that they should have cleared too. */
  overlooked(): Entry[] {
    this.freed.clear();
    return this.entries.filter(
      (entry) => entry.kind === "original" && this.waits(entry) && this.judge(entry).flat().length === 0,
    );
  }

  /** Runs the edits, and posts their outcome. */
  edit(entry: Entry): void {
    const before = entry.lineStatuses;
    const faults = this.judge(entry);
    const sound: Status = entry.kind === "void" ? "voided" : "approved";
    entry.codes = [...new Set(faults.flat())].sort();
    entry.status = entry.codes.length > 0 ? "pended" : sound;
    entry.lineStatuses = faults.map((codes) =>
      codes.length > 0 || (entry.status === "pended" && entry.kind !== "original") ? "pended" : sound,
    );
    if (before.some((status, index) => status === "approved" && entry.lineStatuses[index] !== status)) {
      this.freed.add(entry.memberId);
    }

    for (const code of entry.codes) this.met.add(code);
    if (entry.status === "pended" && approvedLines(entry).length > 0) this.met.add("approved in part");
    if (entry.kind !== "original" && entry.status !== "pended") this.end(this.originalOf(entry)!, entry);
  }

  private end(original: Entry, by: Entry): void {
    this.met.add(`${by.kind} of ${original.status === "pended" ? "a pend" : original.kind}`);
    if (by.memberId !== original.memberId) this.met.add(`${by.kind} for another member`);
    if (approvedLines(original).length > 0) this.freed.add(original.memberId);
    const status = by.kind === "void" ? "voided" : "replaced";
    Object.assign(original, {
      status,
      lineStatuses: original.lines.map(() => status),
      codes: [],
      endedBy: by,
    });
  }

  private waits({ status, codes }: Entry): boolean {
    const clearing = [...DUPLICATES, ...this.rules.limits.map(({ code }) => code)];
    return status === "pended" && codes.some((code) => clearing.includes(code));
  }

  /** The plan's newest approved claim of that number, or else its newest pended one. A plan's own number looks only back. */
  private originalOf(entry: Entry): Entry | undefined {
    if (entry.kind === "original") return undefined;
    const { citeBy } = this.rules;
    const named = (citeBy === "crn" ? this.entries : this.entries.slice(0, this.entries.indexOf(entry)))
      .filter((other) => other[citeBy] === entry.cites && other.plan === entry.plan && other !== entry)
      .filter((other) => citeBy === "crn" || entry.kind === "void" || other.kind !== "void");
    return (
      named.findLast(({ status }) => status === "approved") ??
      named.findLast(({ status }) => status === "pended")
    );
  }

  /** The codes that hold each line. */
  private judge(entry: Entry): string[][] {
    const original = this.originalOf(entry);
    const ofClaim = entry.kind !== "original" && !original ? ["original-not-found"] : [];
    if (entry.kind === "void") return entry.lines.map(() => ofClaim);
    const unapproved = this.rules.unapproved.get(entry.plan);
    if (entry.kind === "replacement" && unapproved) ofClaim.push(unapproved);
    if (entry.birthDate !== this.rules.birthDates.get(entry.memberId)) ofClaim.push("birth-date-mismatch");

    // Until its original is known, any of the plan's claims might be the one that it replaces.
    const adrift = entry.kind === "replacement" && !original;
    const others = this.entries.filter(
      (other) => other.memberId === entry.memberId && other !== entry && other !== original,
    );
    const used = others.flatMap(approvedLines);
    const compared = others.filter((other) => !adrift || other.plan !== entry.plan);
    return entry.lines.map((line, index) => {
      const codes = [...this.duplicated(entry, line, compared), ...(adrift ? [] : this.exceeded(line, used))];
      if (
        entry.lines
          .slice(0, index)
          .some((earlier) => sameService(earlier, line) && sameAmounts(earlier, line))
      ) {
        codes.push("duplicate-line");
      }
      if (codes.length === 0) used.push(line);
      return [...ofClaim, ...codes];
    });
  }

  private duplicated(entry: Entry, line: Line, others: Entry[]): string[] {
    const found = others.flatMap((other) =>
      approvedLines(other)
        .filter((twin) => other.practice === entry.practice && sameService(twin, line))
        .map((twin) => {
          if (other.plan !== entry.plan) return "duplicate-elsewhere";
          return other.clinician === entry.clinician && sameAmounts(twin, line)
            ? "duplicate-exact"
            : "duplicate-near";
        }),
    );
    return found.filter((code) => code !== "duplicate-near" || !found.includes("duplicate-exact"));
  }

  private exceeded(line: Line, used: Line[]): string[] {
    const { limits, newYear } = this.rules;
    return limits
      .filter(({ procedures, measure, most }) => {
        if (!procedures.includes(line.procedure)) return false;
        const ofYear = [...used, line].filter(
          ({ procedure, day }) => procedures.includes(procedure) && day < newYear === line.day < newYear,
        );
        const days = new Set(ofYear.map(({ day }) => day)).size;
        return (measure === "visits" ? days : ofYear.reduce((total, { units }) => total + units, 0)) > most;
      })
      .map(({ code }) => code);
  }
}
