import type { Agency } from "../companion/agency";

/** A mend for edits whose `expected` is the one right value. */
export interface FixedValues {
  id: string;
  title: string;
  codes: readonly string[];
}

/** What fixing needs to know of a program's own X12 edits. Each is named by its code. */
export interface FixingRules {
  fixedValues?: readonly FixedValues[];
  /** The edit that rejects an ISA13 which was used before. */
  reusedInterchange?: string;
  /** The edit that rejects lines of uneven length, as a change to a wrapped file would leave. */
  unevenLines?: string;
  nameSetAside?(name: string): string | undefined;
}

/** For the agency's receiver edits, and any others that ask for its name or ID. */
export function addressing({ prefix, name }: Agency, ...others: string[]): FixedValues {
  const codes = ["receiver", "group-receiver", "set-receiver"].map((edit) => `${prefix}-${edit}`);
  return { id: "receiver", title: `Address the file to ${name}`, codes: [...codes, ...others] };
}
