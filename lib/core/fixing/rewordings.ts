import type { Field } from "./editor";

/** A way to get the right value from the one that was sent, so that one fix serves records whose values differ. */
export interface Rewording {
  id: string;
  title: string;
  /** Undefined, or the same value, where it has nothing to offer. */
  reword(field: Field, expected: string | undefined): string | undefined;
}

export const REWORDINGS: readonly Rewording[] = [
  { id: "trim", title: "Remove the spaces around it", reword: ({ value }) => value.trim() },
  { id: "capitals", title: "Write it in capitals", reword: ({ value }) => value.toUpperCase() },
  {
    id: "punctuation",
    title: "Remove its punctuation",
    reword: ({ value, kind }) =>
      kind === "amount" || kind === "date" ? undefined : value.replace(/[-.,/() ]/g, ""),
  },
];

/** The rewordings that would change this field, each with the value that it gives. */
export function rewordingsOf(
  field: Field,
  expected: string | undefined,
): { id: string; title: string; value: string }[] {
  return REWORDINGS.flatMap(({ id, title, reword }) => {
    const value = reword(field, expected);
    return value === undefined || value === field.value ? [] : [{ id, title, value }];
  });
}
