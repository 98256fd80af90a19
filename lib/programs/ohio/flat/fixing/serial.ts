import type { CheckContext } from "@/lib/core/file-type";
import type { Row } from "@/lib/core/fixing/rows";
import { withText } from "./claims";
import { type Grammar, recordOf } from "./grammar";

/** Letters before its digits are kept. Past what the field can hold, the numbers begin again. */
function following(serial: string, width: number): string {
  const next = serial.replace(/\d*$/, (digits) => String(Number(digits) + 1).padStart(digits.length, "0"));
  return next.length <= width ? next : "1".padStart(width, "0");
}

/** The file's header with the next number that the plan has not used. One that is not numbered stays so. */
export function withNextSerial({ serial, serialKeys }: Grammar, header: Row, context: CheckContext): Row {
  const keysOf = (row: Row): string[] => serialKeys(recordOf(row));
  const used = new Set([...keysOf(header), ...(context.earlierInterchanges ?? [])]);
  let next = header;
  while (keysOf(next).some((key) => used.has(key)))
    next = withText(header, serial.into(header.text, following(serial.text(recordOf(next)), serial.width)));
  return next;
}
