import type { Place } from "../../edits/finding";
import { type EditedFile, type Editor, FixRefusal } from "../../fixing/editor";
import type { Row } from "../../fixing/rows";
import type { SourceRow } from "../../source";
import { transactionFor } from "../envelope/versions";
import type { Guide } from "../guides/define";
import type { Transaction } from "../transaction";
import { numberAnew } from "./control-numbers";
import { envelopeOf, recount } from "./envelopes";
import { looseSlot, type Slot, slotsOf } from "./fields";
import { numberLevels } from "./levels";
import { mendsOf } from "./mends";
import { missingSegment } from "./missing";
import { unwrap } from "./own-lines";
import type { FixingRules } from "./rules";
import { idOf, valuesOf } from "./segments";
import { setSlot } from "./set";
import { Splitter } from "./split";
import { endSegments } from "./terminators";

/** `transactions` are all that the program takes. */
export function x12Editor(
  file: EditedFile,
  transactions: readonly Transaction[],
  rules: FixingRules = {},
): Editor {
  const ofType = transactions.filter(({ type }) => type === file.type);
  const own = transactionFor(ofType, file.version ?? "", "");
  const guides = [...new Set([own ?? [], ofType, transactions].flat().map(({ guide }) => guide))];

  function guideOf(gs: Row): Guide | undefined {
    const values = valuesOf(gs);
    return transactionFor(transactions, values[8] ?? "", values[1] ?? "")?.guide;
  }

  /** With the one that the place is about, where that is a whole composite. */
  function slotsAt(row: SourceRow, place: Place): Slot[] {
    const slots = slotsOf(guides, row, place);
    const loose = looseSlot(row, place.field, place.fieldName ?? "Value");
    if (!loose || slots.some(({ field }) => field.reference === place.field)) return slots;
    const within = slots.filter(({ position }) => position === loose.position);
    // Components are the better form, unless it is their number that is wrong.
    if (loose.component === 0 && within.length > 0 && loose.field.value === "") return slots;
    const [before, after] = [
      slots.filter(({ position }) => position < loose.position),
      slots.filter(({ position }) => position > loose.position),
    ];
    return [...before, loose, ...after];
  }

  return {
    fieldsOf: (row, place) => slotsAt(row, place).map(({ field }) => field),
    set(row, place, reference, value) {
      const slot =
        slotsAt(row, place).find(({ field }) => field.reference === reference) ??
        looseSlot(row, reference, "Value");
      if (!slot) throw new FixRefusal(`The segment on line ${row.line} has no ${reference}.`);
      return setSlot(row, slot, value);
    },
    missingRow: (next, place) => missingSegment(guides, next, place),
    recount,
    mends: mendsOf({ file, rules, guideOf, slotsAt }),
    split(part, faults, out) {
      const counted = recount(out);
      const numbered = numberLevels(part === "good" ? counted : numberAnew(counted, file), guideOf, false);
      const ended = endSegments(numbered, (row) => envelopeOf(idOf(row)) >= 0);
      const splitter = new Splitter(part, faults, guideOf, ended);
      return rules.unevenLines ? unwrap(splitter) : splitter;
    },
    nameSetAside: rules.nameSetAside,
  };
}
