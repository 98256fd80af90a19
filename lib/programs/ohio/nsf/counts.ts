import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";
import { quoted, type Raise } from "../flat/values";
import type { CountMessages } from "./messages/file";

/** What has been read of a batch or a file. */
export class Counted {
  claims = 0;
  lines = 0;
  records = 0;
  /**
   * How many more there should be, by the trailers of claims and batches that were rejected for it. A trailer
   * above them that counts these too has the same fault, and not another.
   */
  readonly lost = { claims: 0, lines: 0, records: 0 };
}

export interface Count {
  field: Field;
  messages: CountMessages;
  read: number;
  /** Other figures that are no fault of this trailer's. */
  excused?: readonly number[];
}

/** One lost claim upsets every count, so only the first that is out of balance is reported. */
export function checkCounts(
  trailer: FixedRecord,
  counts: readonly Count[],
  raise: Raise,
  balances = true,
): void {
  for (const { field, messages, read, excused = [] } of counts) {
    const given = field.number(trailer);
    if (given === read || (given !== null && (!balances || excused.includes(given)))) continue;
    const at = field.place(trailer);
    const expected = String(read).padStart(field.width, "0");
    const subject = `The trailer's ${messages.noun} count is`;
    if (given === null) {
      raise(messages.notNumeric, {
        at,
        expected,
        message: `${subject} ${quoted(at.value!)}, which is not ${field.width} digits.`,
      });
    } else {
      raise(messages.outOfBalance, {
        at,
        expected,
        message: `${subject} ${given}, but ${read} ${read === 1 ? "was" : "were"} read.`,
      });
      balances = false;
    }
  }
}
