import { countOf, inSentence } from "../values/words";
import { type Field, FixRefusal } from "./editor";
import { typedDate } from "./typed";

/** What every format asks of a value that is typed into a field, and the words in which it is refused. */

/** `why` follows the field's name. */
export type Refuse = (why: string) => never;

export function refuserOf({ name }: Pick<Field, "name">): Refuse {
  return (why) => {
    throw new FixRefusal(`The ${inSentence(name)} ${why}.`);
  };
}

export function realDate(typed: string, form: Field["dateForm"], refuse: Refuse): string {
  return typedDate(typed, form) ?? refuse("must be a real date, such as 03/31/2026");
}

export function requireFit(
  length: number,
  width: number | undefined,
  refuse: Refuse,
  unit = "character",
): void {
  if (width !== undefined && length > width) refuse(`holds ${countOf(width, unit)}, and this has ${length}`);
}
