import { type Effect, effectOn, scheduleOf } from "@/lib/core/edits/settings";
import type { Adjudication } from "@/lib/core/encounter/adjudicate";
import type { EncounterStatus } from "@/lib/core/encounter/encounter";
import { holds } from "@/lib/core/encounter/outcome";
import type { Program } from "@/lib/core/program";
import type { Day } from "@/lib/core/values/day";
import type { Actor } from "../auth/actor";
import { batchesOf } from "../batches";
import { db } from "../db/client";
import { readEntries, withIds } from "../ledger/entries";
import { judgeAgain } from "../ledger/judge-again";
import { dayIn } from "../partners/programs";
import { proposalOf, type Side } from "./proposal";
import { RECENT_DAYS, recentEncounters } from "./recent";

/** A few seconds' work. */
const MOST_EXAMINED = 20_000;

/** Encounters of one plan that would go from one status to another, or keep it while a line's changes. */
export interface Move {
  partnerName: string;
  from: EncounterStatus;
  to: EncounterStatus;
  count: number;
  /** Those that this edit now holds as pends, and so the only ones that saving would move. */
  onSaving: number;
}

export interface EditPreview {
  days: number;
  recent: number;
  /** Fewer than `recent` where the bound was reached. */
  examined: number;
  /** Those examined that have the edit's fault, whatever its effect. */
  faulty: number;
  /** Each by its own day of receipt. */
  moves: Move[];
  /** A period that has yet to begin moves nothing, so each shows what it would have done to the same encounters. */
  forecasts: { from: Day; moves: Move[] }[];
  /** The production pends of any age that saving would have edited again. */
  openPends: number;
}

/** What a change would do to recent encounters. It writes nothing. */
export async function previewEdit(
  actor: Actor,
  request: unknown,
  most: number = MOST_EXAMINED,
): Promise<EditPreview> {
  const { present, proposed } = await proposalOf(actor, request);
  const { code } = present.edit;
  const today = dayIn(present.program, new Date());
  const asDated = { program: proposed.program, moves: [] as Move[] };
  const forecasts = (proposed.edit.schedule ?? []).flatMap(({ from, effect }) =>
    from && from > today && effect !== effectOn(scheduleOf(present.edit), today)
      ? { from, program: alwaysAs(proposed, effect), moves: [] as Move[] }
      : [],
  );
  // No other edit has changed, so only what this one flags can fare differently.
  const probe: Program = {
    ...present.program,
    encounterEdits: [{ ...present.edit, schedule: [{ from: null, effect: "pend" }] }],
  };

  const totals = { recent: 0, examined: 0, faulty: 0 };
  for (const { partnerName, recent, ids } of await recentEncounters(present.program, most)) {
    totals.recent += recent;
    totals.examined += ids.length;
    for (const batch of batchesOf(ids)) {
      const entries = await readEntries(db(), withIds(batch));
      const probed = await judgeAgain(probe, entries);
      const faulty = entries.filter((_, index) => probed[index]!.findings.length > 0);
      if (faulty.length === 0) continue;
      totals.faulty += faulty.length;

      const before = await judgeAgain(present.program, faulty);
      for (const { program, moves } of [asDated, ...forecasts]) {
        for (const [index, after] of (await judgeAgain(program, faulty)).entries()) {
          const held = faulty[index]!.status === "pended" && holdsIt(code, before[index]!);
          countMove(moves, partnerName, before[index]!, after, held && moves === asDated.moves);
        }
      }
    }
  }

  return {
    days: RECENT_DAYS,
    ...totals,
    moves: asDated.moves,
    forecasts: forecasts.map(({ from, moves }) => ({ from, moves })),
    openPends: await db().encounter.count({
      where: {
        partnerId: { in: await partnerIds(present.program) },
        mode: "production",
        outcome: "pended",
        status: "pended",
        codes: { has: code },
      },
    }),
  };
}

function holdsIt(code: string, { findings }: Adjudication): boolean {
  return findings.some((finding) => finding.code === code && holds(finding));
}

/** The pends of a plan have an index, where those of a program do not. */
async function partnerIds({ id: program }: Program): Promise<string[]> {
  return (await db().partner.findMany({ where: { program }, select: { id: true } })).map(({ id }) => id);
}

function alwaysAs({ program, edit }: Side, effect: Effect): Program {
  const encounterEdits = program.encounterEdits.map((each) =>
    each === edit ? { ...edit, schedule: [{ from: null, effect }] } : each,
  );
  return { ...program, encounterEdits };
}

function countMove(
  moves: Move[],
  partnerName: string,
  before: Adjudication,
  after: Adjudication,
  held: boolean,
): void {
  const [from, to] = [before.status, after.status];
  if (from === to && before.lines.every(({ status }, index) => status === after.lines[index]!.status)) return;
  let move = moves.find((each) => each.partnerName === partnerName && each.from === from && each.to === to);
  if (!move) moves.push((move = { partnerName, from, to, count: 0, onSaving: 0 }));
  move.count++;
  if (held) move.onSaving++;
}
