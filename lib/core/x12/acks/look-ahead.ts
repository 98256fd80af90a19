import { claimsOf, type ClaimNote, type Note, type SetEnd } from "../notes";
import { notesOf, type Noted } from "./reply";

export type Totals = Pick<SetEnd, "accepted" | "rejected">;

/** The notes of one kind, in order. */
async function* notesOfKind<Kind extends Note["kind"]>(
  file: Noted,
  kind: Kind,
): AsyncGenerator<Extract<Note, { kind: Kind }>, void> {
  for await (const note of notesOf(file)) {
    if (note.kind === kind) yield note as Extract<Note, { kind: Kind }>;
  }
}

function add(totals: Totals, claim: ClaimNote): void {
  const total = claim.rejections.length > 0 ? totals.rejected : totals.accepted;
  total.claims++;
  total.charge += claim.charge;
}

/** The totals of each billing provider level that has claims, in order. */
export async function* billingTotals(file: Noted): AsyncGenerator<Totals, void> {
  let open: { level: number; totals: Totals } | undefined;
  for await (const note of notesOf(file)) {
    if (open && (note.kind === "set-end" || (note.kind === "claims" && note.billingLevel !== open.level))) {
      yield open.totals;
      open = undefined;
    }
    if (note.kind !== "claims") continue;
    open ??= {
      level: note.billingLevel,
      totals: { accepted: { claims: 0, charge: 0 }, rejected: { claims: 0, charge: 0 } },
    };
    for (const claim of claimsOf(note)) add(open.totals, claim);
  }
}

/** Every start in the notes has its end, so a reader that runs ahead never runs out first. */
export async function upcoming<Item>(items: AsyncGenerator<Item, void>): Promise<Item> {
  const { done, value } = await items.next();
  if (done) throw new Error("The notes of the file end too soon.");
  return value;
}

/**
 * Tells a set's result at its start, though the notes give it at its end, by readers that run ahead. Each passes
 * through the notes once.
 */
export class SetResults {
  private readonly groupEnds;
  private readonly setEnds;
  private groupAccepted = true;

  constructor(
    file: Noted,
    private readonly anyGroupRejected: boolean,
  ) {
    this.groupEnds = notesOfKind(file, "group-end");
    this.setEnds = notesOfKind(file, "set-end");
  }

  /** Call this at the start of every group. */
  async enterGroup(): Promise<void> {
    if (this.anyGroupRejected) this.groupAccepted = (await upcoming(this.groupEnds)).codes.length === 0;
  }

  /** Call this at the start of every set. It is null for one that is rejected, alone or with its group. */
  async accepted(): Promise<SetEnd | null> {
    const end = await upcoming(this.setEnds);
    return this.groupAccepted && end.codes.length === 0 ? end : null;
  }

  async close(): Promise<void> {
    await Promise.all([this.groupEnds.return(), this.setEnds.return()]);
  }
}
