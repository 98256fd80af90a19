import type { Occasion, ValidatedFile } from "../../responses/response";
import type { Mode } from "../../plan";
import { fromCompactDay, isDay } from "../../values/day";
import type { Note } from "../notes";
import { controlNumbers, VERSION_4010, VERSION_5010, X12Writer, type Dialect, type Party } from "../writer";

const ID_QUALIFIERS = ["01", "14", "20", "27", "28", "29", "30", "33", "ZZ"];

export type Noted = Pick<ValidatedFile, "notes">;

/** The file type that made the notes is the one that is answering them. */
export function notesOf(file: Noted): AsyncIterable<Note> {
  return file.notes() as AsyncIterable<Note>;
}

/** The value, if the element's code list has it. */
export function oneOf(value: string | undefined, codes: readonly string[], fallback: string): string {
  return value !== undefined && codes.includes(value) ? value : fallback;
}

/** A control number as sent, or zero for one that a numeric element cannot hold. */
export function echoControl(value: string = ""): string {
  return /^\d{1,9}$/.test(value) ? value : "0";
}

export function isCompactDay(text: string): boolean {
  return /^\d{8}$/.test(text) && isDay(fromCompactDay(text));
}

/** As `HHMM`. */
export function isTime(text: string): boolean {
  return /^([01]\d|2[0-3])[0-5]\d$/.test(text);
}

/** ST02, which has at least four characters. */
export function echoSetControl(out: X12Writer, st: readonly string[]): string {
  return out.echo(st[2], 9).padStart(4, "0");
}

export function modeOf(isa: readonly string[]): Mode {
  return isa[15] === "T" ? "test" : "production";
}

/** An interchange from before 5010 is answered in 4010, and any other in 5010. */
export function dialectOf(isa: readonly string[]): Dialect {
  return /^00[2-4]\d\d$/.test(isa[12] ?? "") ? VERSION_4010 : VERSION_5010;
}

/** A group of 997s or 999s. Answering one could start an exchange that never ends. */
export function isAcknowledgment(gs: readonly string[]): boolean {
  return gs[1] === "FA";
}

function party(qualifier: string | undefined, id: string = ""): Party {
  return { qualifier: oneOf(qualifier, ID_QUALIFIERS, "ZZ"), id };
}

/**
 * The envelopes of an acknowledgment. Each interchange and group that was received gets its own, addressed back
 * to its sender, but only once there is something to put in it.
 */
export class Reply {
  readonly out: X12Writer;
  private readonly nextInterchange: () => number;
  private readonly nextGroup: () => number;
  private isa: readonly string[] = [];
  private gs: readonly string[] = [];
  private inInterchange = false;
  private groupControl: number | null = null;

  constructor(file: Occasion, kind: string) {
    const control = file.controlNumber(kind);
    this.out = new X12Writer(file.clock);
    this.nextInterchange = controlNumbers(control);
    this.nextGroup = controlNumbers(control);
  }

  /** Call this with every note: before answering one that starts an envelope, and after one that ends it. */
  follow(note: Note): void {
    if (note.kind === "interchange") this.isa = note.isa;
    else if (note.kind === "group") this.gs = note.gs;
    else if (note.kind === "group-end" && this.groupControl !== null) {
      this.out.closeGroup();
      this.groupControl = null;
    } else if (note.kind === "interchange-end" && this.inInterchange) {
      this.out.closeInterchange();
      this.inInterchange = false;
    }
  }

  enterInterchange(dialect: Dialect): void {
    if (this.inInterchange) return;
    const { isa } = this;
    this.inInterchange = true;
    this.out.openInterchange({
      sender: party(isa[7], isa[8]),
      receiver: party(isa[5], isa[6]),
      control: this.nextInterchange(),
      mode: modeOf(isa),
      dialect,
    });
  }

  /** Returns the reply's own group control number. */
  enterGroup(kind: string, guide: string, dialect: Dialect = VERSION_5010): number {
    if (this.groupControl === null) {
      const [, , receiver = "", sender = ""] = this.gs;
      this.enterInterchange(dialect);
      this.groupControl = this.nextGroup();
      this.out.openGroup({ kind, sender, receiver, control: this.groupControl, guide });
    }
    return this.groupControl;
  }
}
