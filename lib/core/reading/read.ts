import { type TableRows, tableRows } from "../responses/pages";
import type { ResponseKind, Statement } from "../responses/response";
import { FIRST_PART, OVERALL } from "../x12/acks/overall";
import { Tokenizer } from "../x12/tokenizer";
import { kindOfSet, type Recognition, type Recognized, type Sender } from "./recognize";
import { Headings, onlySets } from "./sets";
import { type Bytes, textOf } from "./text";

export interface Contents {
  parts: Recognized[];
  /** The ST01 of each set that is no response. */
  others: string[];
  /** It lacks its last trailer, or has a segment too long to read past. */
  cutShort: boolean;
}

const MOST_OTHERS = 10;

/** The kinds of response in a file. X12 is read to its end for them. */
export async function contentsOf(
  bytes: Bytes,
  recognition: Recognition,
  senders: readonly Sender[],
): Promise<Contents> {
  if (recognition.format === "text") return { parts: recognition.kinds, others: [], cutShort: false };
  const parts = new Map<string, Recognized>();
  const others = new Set<string>();
  const headings = new Headings();
  let cutShort = false;
  const tokenizer = new Tokenizer({
    segment(segment) {
      cutShort ||= segment.id === "ISA" && headings.isOpen;
      const heading = headings.read(segment);
      if (!heading) return;
      const part = kindOfSet(heading, senders);
      if (part) parts.set(`${part.program} ${part.kind}`, part);
      else if (others.size < MOST_OTHERS) others.add(heading.set.slice(0, 3));
    },
  });
  for await (const piece of textOf(bytes)) if (!tokenizer.stopped) tokenizer.push(piece);
  tokenizer.finish();
  return { parts: [...parts.values()], others: [...others], cutShort: cutShort || headings.isOpen };
}

/** The text that one part's reader is to be given. */
export function textOfPart(
  bytes: Bytes,
  { program, kind }: Recognized,
  { format }: Recognition,
  { parts, others }: Contents,
  senders: readonly Sender[],
): AsyncIterable<string> {
  if (format === "text" || parts.length + others.length === 1) return textOf(bytes);
  return onlySets(textOf(bytes), (heading) => {
    const found = kindOfSet(heading, senders);
    return found?.program === program && found.kind === kind;
  });
}

export interface StatementRows {
  overall?: Statement;
  /** `all`, and each tone that there is. */
  lists: { id: "all" | Statement["tone"]; count: number; items: Statement[] }[];
}

export type Reading = { statements: StatementRows } | { tables: TableRows[] };

/** Reads it all for its counts, and keeps of each list or table only the rows from `first` up to `end`. */
export async function readPart(
  kind: ResponseKind,
  text: AsyncIterable<string>,
  range: { first: number; end: number },
): Promise<Reading> {
  if (!kind.explain) return { tables: await tableRows(kind.tables?.(text) ?? [], range) };
  const ids = ["all", "bad", "waiting", "good", "neutral"] as const;
  const lists = ids.map((id) => ({ id, count: 0, items: [] as Statement[] }));
  let overall: Statement | undefined;
  for await (const statement of kind.explain(text)) {
    if (statement.subject === OVERALL) overall = statement;
    if (statement.subject === OVERALL || statement.subject === FIRST_PART) continue;
    for (const list of lists) {
      if (list.id !== "all" && list.id !== statement.tone) continue;
      if (list.count >= range.first && list.count < range.end) list.items.push(statement);
      list.count++;
    }
  }
  return { statements: { overall, lists: lists.filter(({ count }) => count > 0) } };
}
