import { addDays, type Span } from "@/lib/core/values/day";

/** What is left of a span on the days that the others cover. Parts that touch are one. */
export function partsWithin<Dated extends Span>(span: Dated, others: readonly Span[]): Dated[] {
  const parts: Dated[] = [];
  for (const other of others.toSorted((a, b) => a.from.localeCompare(b.from))) {
    const from = other.from > span.from ? other.from : span.from;
    const to = span.to === null || (other.to !== null && other.to < span.to) ? other.to : span.to;
    if (to !== null && to < from) continue;
    const last = parts.at(-1);
    if (!last || (last.to !== null && last.to < addDays(from, -1))) parts.push({ ...span, from, to });
    else if (last.to !== null && (to === null || to > last.to)) last.to = to;
  }
  return parts;
}
