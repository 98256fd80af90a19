import { addDays, type Day, type Span } from "../../values/day";
import type { ImportError } from "../kind";
import { Fault, type Field } from "../table/field";

/** Many systems write a day that has not come as one in the year 9999. */
export function isNever(day: Day | undefined): boolean {
  return day?.startsWith("9999") === true;
}

export function spanOf(from: Day, to: Day | undefined, toField: Field): Span {
  if (to !== undefined && to < from)
    throw new Fault(`${to} is before the first day, ${from}.`, toField.heading);
  return { from, to: to === undefined || isNever(to) ? null : to };
}

function byFrom(a: Span, b: Span): number {
  return a.from < b.from ? -1 : a.from > b.from ? 1 : 0;
}

function reaches({ to }: Span, day: Day): boolean {
  return to === null || to >= day;
}

function endsAfter(a: Span, b: Span): boolean {
  return b.to !== null && (a.to === null || a.to > b.to);
}

function detailsOf({ from: _from, to: _to, ...details }: Span): string {
  return JSON.stringify(details, Object.keys(details).sort());
}

/** In order, and without repeats, so that the order of a file's rows changes nothing. */
export function distinctSpans<Of extends Span>(spans: readonly Of[]): Of[] {
  const named = new Map(spans.map((span) => [`${span.from} ${span.to} ${detailsOf(span)}`, span]));
  return [...named.keys()].sort().map((name) => named.get(name)!);
}

/** An error for each span that shares a day with another that says something else. */
export function overlapErrors<Of extends Span>(
  spans: readonly { line: number; span: Of }[],
  column: string,
  describe: (span: Of) => string,
): ImportError[] {
  const errors: ImportError[] = [];
  let longest: (typeof spans)[number] | undefined;
  for (const next of spans.toSorted((a, b) => byFrom(a.span, b.span))) {
    if (
      longest &&
      reaches(longest.span, next.span.from) &&
      detailsOf(longest.span) !== detailsOf(next.span)
    ) {
      errors.push({
        line: next.line,
        column,
        message: `From ${next.span.from}, ${describe(next.span)} overlaps ${describe(longest.span)} on line ${longest.line}. End one before the other begins.`,
      });
    }
    if (!longest || endsAfter(next.span, longest.span)) longest = next;
  }
  return errors;
}

/** What is left of the spans outside the gap. */
export function without<Of extends Span>(spans: readonly Of[], gap: Span): Of[] {
  return spans.flatMap((span) => {
    if (!reaches(span, gap.from) || !reaches(gap, span.from)) return [span];
    const left: Of[] = span.from < gap.from ? [{ ...span, to: addDays(gap.from, -1) }] : [];
    return endsAfter(span, gap) ? [...left, { ...span, from: addDays(gap.to!, 1) }] : left;
  });
}

/** In order. Spans that overlap become one, with the first's details, and so do like ones that touch. */
export function joined<Of extends Span>(spans: readonly Of[]): Of[] {
  const result: Of[] = [];
  for (const span of spans.toSorted(byFrom)) {
    const last = result.at(-1);
    const joins =
      last &&
      (reaches(last, span.from) ||
        (addDays(last.to!, 1) === span.from && detailsOf(last) === detailsOf(span)));
    if (!joins) result.push(span);
    else if (endsAfter(span, last)) result[result.length - 1] = { ...last, to: span.to };
  }
  return result;
}
