import type { Place } from "../edits/finding";
import type { LoopUse, SegmentUse } from "./guides/define";
import { type Segment, UNSOUND } from "./segment";

const NO_LOOPS: readonly Loop[] = [];
const NO_USES: readonly SegmentUse[] = [];
const KEYS = new Map<string, number>();

/** A small number for each loop ID, so that whatever is kept by loop ID can be an array. */
export function loopKeyOf(id: string): number {
  if (!KEYS.has(id)) KEYS.set(id, KEYS.size);
  return KEYS.get(id)!;
}

/**
 * One instance of a loop, as edits read it. Above a transaction set's `header` stand the loops `group` and
 * `interchange`, whose heads are GS and ISA. Levels and claims are not kept in their parents: they stream.
 *
 * A `qualifier` is the code in a segment's first element or component, as in `find("REF", "F8")`.
 */
export class Loop {
  /** Its own segments, in file order. */
  readonly segments: Segment[] = [];
  /** The loops directly within it, in file order. */
  children: readonly Loop[] = NO_LOOPS;
  /** The segment that follows it. For a level or the header, that is its first claim or lower level, if any. */
  next: Segment | undefined = undefined;
  /** Set when a segment in it was missing or out of place, so that what it lacks proves nothing. */
  broken = false;
  /** Set when its opening segment was missing. */
  headless = false;

  constructor(
    readonly id: string,
    readonly parent: Loop | undefined,
    readonly use?: Pick<LoopUse, "name"> & { children: readonly (SegmentUse | LoopUse)[] },
    readonly key: number = loopKeyOf(id),
  ) {}

  /** The segment that opens it. */
  get head(): Segment {
    const head = this.segments[0];
    if (!head || this.headless) throw UNSOUND;
    return head;
  }

  find(id: string, qualifier?: string): Segment | undefined {
    const { segments } = this;
    for (let i = 0; i < segments.length; i++) if (matches(segments[i]!, id, qualifier)) return segments[i];
    return undefined;
  }

  findAll(id: string, qualifier?: string): Segment[] {
    return this.segments.filter((segment) => matches(segment, id, qualifier));
  }

  /** A segment that the guide requires. */
  get(id: string, qualifier?: string): Segment {
    const segment = this.find(id, qualifier);
    if (!segment) throw UNSOUND;
    return segment;
  }

  findLoop(id: string): Loop | undefined {
    const { children } = this;
    for (let i = 0; i < children.length; i++) if (children[i]!.id === id) return children[i];
    return undefined;
  }

  findLoops(id: string): Loop[] {
    return this.children.filter((child) => child.id === id);
  }

  /** A loop that the guide requires. */
  getLoop(id: string): Loop {
    const loop = this.findLoop(id);
    if (!loop) throw UNSOUND;
    return loop;
  }

  /** The nearest loop with this ID that holds this one. */
  findAbove(id: string): Loop | undefined {
    let loop = this.parent;
    while (loop && loop.id !== id) loop = loop.parent;
    return loop;
  }

  /** The same, where the guide's nesting makes it certain. */
  above(id: string): Loop {
    const loop = this.findAbove(id);
    if (!loop) throw UNSOUND;
    return loop;
  }

  add(child: Loop): void {
    if (this.children === NO_LOOPS) this.children = [child];
    else (this.children as Loop[]).push(child);
  }

  /** Where an absent segment should have been. */
  missing(id: string, qualifier?: string): Place {
    const { segments } = contentsOf(this.use?.children ?? NO_USES);
    const use = segments.get(id)?.find((each) => allows(each, qualifier));
    if (!use) throw new Error(`Loop ${this.id} has no ${id} ${qualifier ?? ""}`);
    return this.placeFor(use);
  }

  /** Where an absent loop should have been. */
  missingLoop(id: string): Place {
    const use = contentsOf(this.use?.children ?? NO_USES).loops.get(id);
    if (!use) throw new Error(`Loop ${this.id} has no loop ${id}`);
    return this.placeFor(use);
  }

  /** At the first segment that the guide puts after `use`, or else at what follows the loop. */
  placeFor(use: SegmentUse | LoopUse): Place {
    const { ranks } = contentsOf(this.use!.children);
    const rank = this.use!.children.indexOf(use);
    const segment = firstAfter(this.segments, rank, ranks);
    const child = firstAfter(this.children, rank, ranks)?.segments[0];
    const earliest =
      segment && child ? (segment.number < child.number ? segment : child) : (segment ?? child);
    const { line, column, number } = earliest ?? this.next ?? this.segments.at(-1)!;
    const loop = use.kind === "loop" ? use.id : this.id;
    const field = use.kind === "loop" ? use.children[0].id : use.id;
    const place: Place = { line, column, segment: number, loop, field, fieldName: use.name, missing: true };
    if (loop === "header") delete place.loop;
    return place;
  }
}

/** What the guide has in a loop. A claim's origins ask for the place of dozens of segments that it lacks. */
interface Contents {
  /** Each use's last place in the loop. */
  ranks: Map<unknown, number>;
  /** By ID. */
  segments: Map<string, SegmentUse[]>;
  loops: Map<string, LoopUse>;
}

const CONTENTS = new WeakMap<object, Contents>();

function contentsOf(uses: readonly (SegmentUse | LoopUse)[]): Contents {
  let contents = CONTENTS.get(uses);
  if (contents) return contents;
  contents = { ranks: new Map(), segments: new Map(), loops: new Map() };
  for (const [rank, use] of uses.entries()) {
    contents.ranks.set(use, rank);
    if (use.kind === "segment")
      contents.segments.set(use.id, [...(contents.segments.get(use.id) ?? []), use]);
    else if (!contents.loops.has(use.id)) contents.loops.set(use.id, use);
  }
  CONTENTS.set(uses, contents);
  return contents;
}

function firstAfter<Part extends Segment | Loop>(
  parts: readonly Part[],
  rank: number,
  ranks: Contents["ranks"],
): Part | undefined {
  for (let i = 0; i < parts.length; i++) if ((ranks.get(parts[i]!.use) ?? -1) > rank) return parts[i];
  return undefined;
}

function matches(segment: Segment, id: string, qualifier: string | undefined): boolean {
  return segment.id === id && (qualifier === undefined || segment.leadsWith(qualifier));
}

function allows(use: SegmentUse, qualifier: string | undefined): boolean {
  const first = use.elements[1];
  const codes = (first && "components" in first ? first.components[1] : first)?.codes;
  return qualifier === undefined || !codes || codes.includes(qualifier);
}
