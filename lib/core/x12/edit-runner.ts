import { type Edit, type Fault, type Flag, inForce } from "../edits/edit";
import type { CheckContext } from "../file-type";
import type { X12Edit } from "./edit";
import { type Loop, loopKeyOf } from "./loop";
import { type Segment, UNSOUND } from "./segment";
import { keyOf } from "./segment-ids";
import { ALWAYS, FINE_NUMBER, FINE_NUMBER_BIT, readSign, Signs } from "./signs";
import type { ReportFault } from "./syntax/edits";

/** Edits differ in shape, and are called far more quickly from records of one shape. */
interface Prepared<Subject> {
  check(subject: Subject, flag: Flag, context: CheckContext): void;
  flag: Flag;
  sign: number;
  when: ((subject: Subject) => boolean) | undefined;
}

/** What is done with the segments that have one ID. */
interface Watched {
  signs: Signs;
  edits: Prepared<Segment>[];
  /** The signs that any of those edits waits for. */
  awaited: number;
}

/** Past this many, lists of signs share bits. That runs an edit for nothing, and leaves none out. */
const SIGN_BITS = 29;

/** Runs a file type's edits on each loop and segment that they are declared for. */
export class EditRunner {
  private readonly byLoop: (Prepared<Loop>[] | undefined)[] = [];
  private readonly bySegment: (Watched | undefined)[] = [];
  private readonly signBits = new Map([[FINE_NUMBER, FINE_NUMBER_BIT]]);
  private report: ReportFault | undefined = undefined;

  constructor(
    edits: readonly X12Edit[],
    private readonly context: CheckContext,
  ) {
    for (const edit of edits) {
      if (!inForce(edit, context.asOf) || (edit.needs && !context.plan)) continue;
      const flag = this.flagFor(edit);
      const sign = edit.onlyWith ? this.bitFor(edit.onlyWith) : ALWAYS;
      if (edit.loops === undefined) {
        const watched = this.watch(edit.segment);
        watched.edits.push({ check: edit.check, flag, sign, when: undefined });
        watched.awaited |= sign;
      } else {
        const prepared = { check: edit.check, flag, sign, when: edit.when };
        for (const id of edit.loops) (this.byLoop[loopKeyOf(id)] ??= []).push(prepared);
      }
    }
  }

  /** Checks a loop and the loops within it. In a broken loop, only single segments can be judged. */
  run(loop: Loop, report: ReportFault): void {
    this.report = report;
    this.visit(loop, loop.broken);
  }

  private flagFor(edit: Edit): Flag {
    return (fault: Fault) => this.report!(edit, fault);
  }

  private watch(id: string): Watched {
    return (this.bySegment[keyOf(id)] ??= { signs: new Signs(), edits: [], awaited: 0 });
  }

  private bitFor(signs: readonly string[]): number {
    const known = this.signBits.get(signs.join());
    if (known) return known;
    const bit = 2 << (this.signBits.size % SIGN_BITS);
    this.signBits.set(signs.join(), bit);
    for (const sign of signs.map(readSign)) this.watch(sign.id).signs.add(sign, bit);
    return bit;
  }

  /** Returns the signs that the loop holds. */
  private visit(loop: Loop, broken: boolean): number {
    const { segments, children } = loop;
    let held = ALWAYS;
    for (let i = 0; i < segments.length; i++) {
      const segment = segments[i]!;
      if (segment.hasFineNumber) held |= FINE_NUMBER_BIT;
      const watched = this.bySegment[segment.key];
      if (watched === undefined) continue;
      const signs = watched.signs.of(segment);
      held |= signs;
      if ((signs & watched.awaited) !== 0 && segment.use) this.attempt(watched.edits, segment, signs);
    }
    for (let i = 0; i < children.length; i++) held |= this.visit(children[i]!, broken);
    const edits = broken ? undefined : this.byLoop[loop.key];
    if (edits) this.attempt(edits, loop, held);
    return held;
  }

  private attempt<Subject>(edits: readonly Prepared<Subject>[], subject: Subject, signs: number): void {
    let asked: Prepared<Subject>["when"];
    let applies = false;
    for (let i = 0; i < edits.length; i++) {
      const { check, flag, sign, when } = edits[i]!;
      if ((sign & signs) === 0) continue;
      try {
        if (when !== undefined && when !== asked) {
          // It stays false if the question meets a syntax fault.
          applies = false;
          applies = (asked = when)(subject);
        }
        if (when === undefined || applies) check(subject, flag, this.context);
      } catch (error) {
        if (error !== UNSOUND) throw error;
      }
    }
  }
}
