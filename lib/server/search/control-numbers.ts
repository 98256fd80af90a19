import type { Note } from "@/lib/core/x12/notes";
import type { Tx } from "../db/client";
import { storable } from "../text";

/** Of each kind, so that a file of many sets leaves room for its later interchanges. */
const MOST_KEPT = 1000;
const LONGEST = 20;

/** 000000905 is the interchange that people call 905. */
export function controlNumberOf(text: string): string {
  return storable(text.trim().slice(0, LONGEST)).replace(/^0+(?=.)/, "");
}

/** A file's control numbers, taken from its notes as it is read. */
export class ControlNumbers {
  private readonly kept = {
    interchange: new Set<string>(),
    group: new Set<string>(),
    set: new Set<string>(),
  };

  /** Another format's notes are of none of these kinds, and pass by. */
  notice(note: Note): void {
    if (note.kind === "interchange") this.keep(note.kind, note.isa[13]);
    if (note.kind === "group") this.keep(note.kind, note.gs[6]);
    if (note.kind === "set") this.keep(note.kind, note.st[2]);
  }

  private keep(kind: keyof typeof this.kept, number = ""): void {
    // The copy lets go of the text that the number was cut from.
    if (number && this.kept[kind].size < MOST_KEPT)
      this.kept[kind].add(structuredClone(controlNumberOf(number)));
  }

  async save(tx: Tx, submissionId: string): Promise<void> {
    const numbers = Object.values(this.kept).flatMap((each) => [...each]);
    await tx.$executeRaw`
      INSERT INTO control_number (number, submission_id)
      SELECT DISTINCT unnest(${numbers}::text[]), ${submissionId} ON CONFLICT DO NOTHING`;
  }
}
