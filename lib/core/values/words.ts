/** "A", "A or B", "A, B or C". */
export function listOf(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** "2,000". It needs no `Intl`, which is slow to start. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 claim", "2,000 claims". */
export function countOf(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A name as it reads within a sentence. An acronym keeps its capitals, and so do Medicaid and Medicare. */
export function inSentence(name: string): string {
  return /^(.[A-Z]|Medica(id|re)\b)/.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function rangeWords({ first, last }: { first: string; last: string }): string {
  return first === last ? first : `${first} to ${last}`;
}
