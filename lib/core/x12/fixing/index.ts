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

  const slotsAt = (row: SourceRow, place: Place): Slot[] => slotsOf(guides, row, place);

  function set(row: SourceRow, place: Place, reference: string, value: string): string {
    const slot =
      slotsAt(row, place).find(({ field }) => field.reference === reference) ?? looseSlot(row, reference);
    if (!slot) throw new FixRefusal(`The segment on line ${row.line} has no ${reference}.`);
    return setSlot(row, slot, value);
  }

  return {
    fieldsOf: (row, place) => slotsAt(row, place).map(({ field }) => field),
    set,
    missingRow: (next, place) => missingSegment(guides, next, place),
    recount,
    mends: mendsOf({ file, rules, guideOf, slotsAt, set }),
    split(part, faults, out) {
      const counted = recount(out);
      const numbered = numberLevels(part === "good" ? counted : numberAnew(counted, file), guideOf, false);
      const ended = endSegments(numbered, (row) => envelopeOf(idOf(row)) >= 0);
      return new Splitter(part, faults, guideOf, ended);
    },
    followUp: rules.unevenLines ? unwrap : undefined,
    nameSetAside: rules.nameSetAside,
  };
}
