import type { Row, RowSink } from "../../fixing/rows";
import type { Guide, LoopUse } from "../guides/define";
import { envelopeOf } from "./envelopes";
import { idOf, valuesOf, withValues } from "./segments";
import { partsOf, usesIn } from "./uses";

interface Level {
  code: string;
  /** Its HL01, before and after. */
  sent: string;
  number: string;
  /** The guide lets its HL04 be left out, or does not use it. */
  flagOptional: boolean;
}

/** How a guide nests its levels, by HL03. A level at the top has no parent. */
type Hierarchy = Map<string, { parent: string | undefined; flagOptional: boolean }>;

function hierarchyOf(guide: Guide): Hierarchy {
  const levels = usesIn(guide, "HL");
  const codeOf = (loop: LoopUse | undefined): string | undefined =>
    loop && partsOf(loop.children[0]).find(({ position }) => position === 3)?.element.codes?.[0];
  return new Map(
    levels.map(({ use, loop }) => {
      const parent = levels.find((each) => each.loop!.children.includes(loop!))?.loop;
      return [codeOf(loop)!, { parent: codeOf(parent), flagOptional: use.elements[4]?.usage !== "required" }];
    }),
  );
}

/**
 * Numbers each set's levels from 1, and gives each its parent and child flag by where it stands. One that names a
 * closed level of its parent's kind goes on naming it: whether its place or its number is wrong would be a guess.
 * Without `adopts`, no level gets a parent that it did not name.
 */
export function numberLevels(
  out: RowSink,
  guideOf: (gs: Row) => Guide | undefined,
  adopts: boolean,
): RowSink {
  let hierarchy: Hierarchy | undefined;
  let open: Level[] = [];
  /** New numbers, by HL03 and the number that was sent. */
  const parents = new Map<string, string>();
  let count = 0;
  /** A level's rows wait for the next level, which decides its child flag. */
  let waiting: Row[] = [];

  function release(hasChildren: boolean): void {
    const [hl, ...rest] = waiting;
    if (!hl) return;
    const level = open.at(-1)!;
    if (hasChildren) parents.set(`${level.code} ${level.sent}`, level.number);
    const omitted = level.flagOptional && !valuesOf(hl)[4];
    out.push(omitted ? hl : withValues(hl, { 4: hasChildren ? "1" : "0" }));
    for (const row of rest) out.push(row);
    waiting = [];
  }

  function enter(row: Row, levels: Hierarchy): void {
    const [, sent = "", sentParent = "", code = ""] = valuesOf(row);
    const number = String(++count);
    const kind = levels.get(code);
    // A level of no known kind says for itself where it stands.
    const above = open.findLastIndex((level) =>
      kind ? level.code === kind.parent : level.sent === sentParent,
    );
    const parent = open[above];
    release(parent === open.at(-1));

    const named = parent?.sent === sentParent ? parent.number : parents.get(`${kind?.parent} ${sentParent}`);
    const adopted = adopts && kind ? (kind.parent ? parent?.number : "") : undefined;
    open = [...open.slice(0, above + 1), { code, sent, number, flagOptional: kind?.flagOptional ?? true }];
    waiting = [withValues(row, { 1: number, 2: named ?? adopted ?? sentParent })];
  }

  return {
    push(row) {
      const id = idOf(row);
      if (id === "HL" && hierarchy) return enter(row, hierarchy);
      if (envelopeOf(id) >= 0) {
        release(false);
        [open, count] = [[], 0];
        parents.clear();
      }
      if (id === "GS") {
        const guide = guideOf(row);
        hierarchy = guide && hierarchyOf(guide);
      }
      if (waiting.length > 0) waiting.push(row);
      else out.push(row);
    },
    finish() {
      // The file was cut short, so what would have followed is not known.
      for (const row of waiting) out.push(row);
      out.finish();
    },
  };
}
