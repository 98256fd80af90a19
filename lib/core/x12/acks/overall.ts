import type { Statement } from "../../responses/response";

export const OVERALL = "Overall";
export const NO_RESULT = "It gives no result that is known here.";
export const FIRST_PART = "The first part of this response";

/** Statements held back while waiting for the overall result. */
export const MOST_HELD = 2000;

/**
 * Puts the overall result first, although a response shows it only at its end. One that is too long to hold
 * starts with the result so far, and ends with the whole. `overall` says what has been read until it is called.
 */
export async function* overallFirst(
  statements: AsyncIterable<Statement>,
  overall: () => Omit<Statement, "subject">,
): AsyncIterable<Statement> {
  let held: Statement[] | null = [];
  for await (const statement of statements) {
    if (!held) yield statement;
    else if (held.push(statement) === MOST_HELD) {
      const { tone, text } = overall();
      yield {
        tone: tone === "good" ? "neutral" : tone,
        subject: FIRST_PART,
        text: `${text} The response is long, and the overall result comes at its end.`,
      };
      yield* held;
      held = null;
    }
  }
  yield { subject: OVERALL, ...overall() };
  if (held) yield* held;
}

/** The fall-back is for a code that we never write ourselves. */
export function meaningOf(
  meanings: Readonly<Record<string, string>>,
  code: string,
  fallback: string,
): string {
  return (Object.hasOwn(meanings, code) && meanings[code]) || fallback;
}
