import type { Note, SetEnd } from "../notes";
import { notesOf, type Noted } from "./reply";

/** The notes of one kind, in order. */
async function* notesOfKind<Kind extends Note["kind"]>(
  file: Noted,
  kind: Kind,
): AsyncGenerator<Extract<Note, { kind: Kind }>, void> {
  for await (const note of notesOf(file)) {
    if (note.kind === kind) yield note as Extract<Note, { kind: Kind }>;
  }
}

/** Every start in the notes has its end, so a reader that runs ahead never runs out first. */
async function upcoming<Item>(items: AsyncGenerator<Item, void>): Promise<Item> {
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
