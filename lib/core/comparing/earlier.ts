import { compare, type Comparison } from "./compare";
import { isSentAgain, matchRecords } from "./match";
import { MOST_RECORDS, type Sending } from "./sending";

/** Each is read in full, so only so many are tried. */
const MOST_TRIED = 4;

export interface Candidate<File> {
  file: File;
  /** Some of its records' keys. Where they are given and the later file has none of them, it is not read. */
  clues?: readonly string[];
  read(): Promise<Sending>;
}

export interface Compared<File> {
  earlier: File;
  /** Null where either file has more than `MOST_RECORDS`. */
  comparison: Comparison | null;
}

/** Compares a file with the first of the candidates of which it is another sending. Give the latest first. */
export async function compareWithEarlier<File>(
  readLater: () => Promise<Sending>,
  candidates: readonly Candidate<File>[],
): Promise<Compared<File> | null> {
  if (candidates.length === 0) return null;
  const later = await readLater();
  const keys = new Set(later.keys.filter(Boolean));
  const likely = candidates.filter(({ clues }) => clues?.some((clue) => keys.has(clue)) ?? keys.size > 0);
  for (const { file, read } of likely.slice(0, MOST_TRIED)) {
    const earlier = await read();
    const match = matchRecords(earlier, later);
    if (!isSentAgain(earlier, later, match)) continue;
    const fits = Math.max(earlier.keys.length, later.keys.length) <= MOST_RECORDS;
    return { earlier: file, comparison: fits ? compare(earlier, later, match) : null };
  }
  return null;
}
