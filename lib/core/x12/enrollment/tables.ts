import type { ResponseTable, TablePart } from "../../responses/response";
import { formatDay, formatDays } from "../../values/day";
import { withCommas } from "../../values/words";
import { readSegments } from "../read-segments";
import type { Segment } from "../segment";
import { MAINTENANCE, REASONS, WITHDRAWN } from "./notice";

const MAINTENANCE_WORDS: ReadonlyMap<string, readonly [one: string, all: string]> = new Map([
  [MAINTENANCE.add, ["Add", "Adds"]],
  [MAINTENANCE.reinstatement, ["Reinstatement", "Reinstatements"]],
  [MAINTENANCE.change, ["Change", "Changes"]],
  [MAINTENANCE.termination, ["Termination", "Terminations"]],
  [MAINTENANCE.roster, ["On the roster", "On the roster"]],
]);

const REASON_WORDS: ReadonlyMap<string, string> = new Map([
  [REASONS.birth, "Born"],
  [REASONS.death, "Died"],
  [REASONS.ended, "Enrollment ended"],
  [REASONS.planChange, "Changed plans"],
  [REASONS.identity, "Name, birth date or sex corrected"],
  [REASONS.initial, "Newly enrolled"],
  [REASONS.rateCell, "New rate cell"],
  [REASONS.details, "Other coverage or details"],
  [REASONS.again, "Enrolled again"],
  [REASONS.roster, "For comparison only"],
]);

const TOTALS: ResponseTable = { id: "totals", title: "Totals", columns: ["Total", "Count"], facts: true };

const BY_REASON: ResponseTable = {
  id: "reasons",
  title: "By reason",
  columns: ["Transaction", "Reason", "Action code", "Count"],
};

const BY_RATE_CELL: ResponseTable = {
  id: "rate-cells",
  title: "By rate cell",
  columns: ["Rate cell", "Members"],
  note: "Each member counts in the rate cell of their first span on the roster.",
};

const MEMBERS: ResponseTable = {
  id: "members",
  title: "Members",
  columns: ["Member ID", "Name", "Born", "Transaction", "Reason", "Enrollment", "Other coverage", "Notes"],
  note: "One row for each transaction, in the order in which to apply them.",
};

const ROWS_A_PART = 500;

/** The segments of one member loop. */
type Loop = readonly Segment[];

function find(loop: Loop, id: string, qualifier?: string): Segment | undefined {
  return loop.find((each) => each.id === id && (qualifier === undefined || each.is(1, qualifier)));
}

/** The loops that open with `id`, each up to the next segment that `ends` it. */
function loopsIn(loop: Loop, id: string, ends: readonly string[]): Loop[] {
  return loop.flatMap((segment, at) => {
    if (segment.id !== id) return [];
    let end = at + 1;
    while (end < loop.length && !ends.includes(loop[end]!.id)) end++;
    return [loop.slice(at, end)];
  });
}

async function* memberLoops(text: AsyncIterable<string>): AsyncIterable<Loop> {
  let loop: Segment[] | undefined;
  for await (const segment of readSegments(text)) {
    if (segment.id === "INS" || segment.id === "SE") {
      if (loop) yield loop;
      loop = segment.id === "INS" ? [] : undefined;
    }
    loop?.push(segment);
  }
  if (loop) yield loop;
}

function joined(parts: readonly (string | false | undefined)[], between = ", "): string {
  return [...new Set(parts.filter(Boolean))].join(between);
}

function daysIn(loop: Loop, from: string, to: string): string {
  const [first, last] = [from, to].map((qualifier) => find(loop, "DTP", qualifier)?.day(3));
  if (first) return formatDays(first, last ?? null);
  return last ? `until ${formatDay(last)}` : "";
}

function nameIn(name: Segment | undefined): string {
  return [name?.text(3), name?.text(4)].filter(Boolean).join(", ");
}

function actionIn(loop: Loop): string {
  return find(loop, "LS") ? (loop.findLast(({ id }) => id === "REF")?.text(2) ?? "") : "";
}

/** A loop's reason, and its action code. */
type Reasons = (loop: Loop) => [reason: string, action: string];

/** Without a state's `actions` the file is another sender's, whose reasons may mean something else. */
function reasonsBy(actions: ReadonlyMap<string, string> | undefined): Reasons {
  return (loop) => {
    const [code, action] = [loop[0]!.text(4), actions ? actionIn(loop) : ""];
    return [
      code && `${(actions && REASON_WORDS.get(code)) ?? "Code"} (${code})`,
      actions?.has(action) ? `${actions.get(action)} (${action})` : action,
    ];
  };
}

function enrollmentWords(loop: Loop): string {
  const taken = loop[0]!.is(1, WITHDRAWN) ? "Withdrawn: " : "";
  return joined([taken + daysIn(loop, "348", "349"), find(loop, "REF", "1L")?.text(2), loop[0]!.text(4)]);
}

function insuranceWords(loop: Loop): string {
  const payer = `${loop[0]!.is(3, "6") ? "Withdrawn: " : ""}${nameIn(find(loop, "NM1"))}`;
  return joined([payer, find(loop, "REF", "6P")?.text(2), daysIn(loop, "344", "345")]);
}

function cellsOf(loop: Loop, reasons: Reasons): string[] {
  const ins = loop[0]!;
  const [born, formerlyBorn] = loop.filter(({ id }) => id === "DMG");
  const [name, former] = [nameIn(find(loop, "NM1")), find(loop, "NM1", "70")];
  const birth = (dmg: Segment | undefined): string => joined([formatDay(dmg?.day(2) ?? ""), dmg?.text(3)]);
  const notes = [
    ins.has(12) && `Died ${formatDay(ins.day(12))}`,
    former && nameIn(former) !== name && `Was ${nameIn(former)}`,
    formerlyBorn && `Was born ${birth(formerlyBorn)}`,
  ];
  return [
    find(loop, "REF", "0F")?.text(2) ?? "",
    name,
    birth(born),
    MAINTENANCE_WORDS.get(ins.text(3))?.[0] ?? ins.text(3),
    joined(reasons(loop), "; "),
    joined(loopsIn(loop, "HD", ["HD", "COB", "LS"]).map(enrollmentWords), "; "),
    joined(loopsIn(loop, "COB", ["HD", "COB", "LS"]).map(insuranceWords), "; "),
    joined(notes, "; "),
  ];
}

class Tally {
  private readonly counts = new Map<string, number>();

  add(...cells: string[]): void {
    const key = JSON.stringify(cells);
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
  }

  of(...cells: string[]): string {
    return withCommas(this.counts.get(JSON.stringify(cells)) ?? 0);
  }

  rows(): string[][] {
    const keys = [...this.counts.keys()].sort().map((key) => JSON.parse(key) as string[]);
    return keys.map((cells) => [...cells, this.of(...cells)]);
  }
}

function part(table: ResponseTable, rows: string[][]): TablePart {
  return { table, count: rows.length, rows: () => rows };
}

/** Reads an 834. `actions` has the words for the state's action codes. */
export async function* tabulate834(
  text: AsyncIterable<string>,
  purpose: "changes" | "roster",
  actions?: ReadonlyMap<string, string>,
): AsyncIterable<TablePart> {
  const reasons = reasonsBy(actions);
  const membersPart = (loops: Loop[]): TablePart => ({
    table: MEMBERS,
    count: loops.length,
    rows: () => loops.map((loop) => cellsOf(loop, reasons)),
  });
  const breakdown = purpose === "roster" ? BY_RATE_CELL : BY_REASON;
  // Tables stand in the order of their first parts, and totals are known last.
  yield* [part(TOTALS, []), part(breakdown, [])];
  const [totals, groups] = [new Tally(), new Tally()];
  const loops: Loop[] = [];
  let lastId: string | undefined;
  for await (const loop of memberLoops(text)) {
    const [one = "Other", all = "Other"] = MAINTENANCE_WORDS.get(loop[0]!.text(3)) ?? [];
    // A dependent has the subscriber's number, and is another member.
    const id = loop[0]!.is(1, "N") ? nameIn(find(loop, "NM1")) : find(loop, "REF", "0F")?.text(2);
    if (id !== lastId) totals.add("Members");
    totals.add(all);
    if (purpose === "changes") groups.add(one, ...reasons(loop));
    else if (id !== lastId) {
      groups.add(find(loop, "HD")?.text(4) || "None");
      if (find(loop, "COB")) totals.add("With other coverage");
    }
    lastId = id;
    if (loops.push(loop) === ROWS_A_PART) yield membersPart(loops.splice(0));
  }
  const labels =
    purpose === "roster" ? ["With other coverage"] : ["Adds", "Reinstatements", "Changes", "Terminations"];
  const facts = ["Members", ...labels].map((label) => [label, totals.of(label)]);
  yield* [membersPart(loops), part(TOTALS, facts), part(breakdown, groups.rows())];
}
