import type { ImportOptions } from "@/lib/core/reference/kind";

export type ChangeKind = "added" | "changed" | "removed";

/** One record's change, in plain words. A changed record has only the facts that differ. */
export interface Change {
  change: ChangeKind;
  key: string;
  /** A person's or provider's name, where the record has one. */
  name: string;
  facts: { label: string; before: string; after: string }[];
}

/** What a file would do. Its examples and notices may hold member data. */
export interface Preview {
  rows: number;
  /** All 0 where the file has errors. */
  counts: Record<ChangeKind | "unchanged", number>;
  examples: Change[];
  notices: string[];
  /** Exact, however many are listed. */
  errors: number;
  /** The options that would settle some of the errors. */
  asks: (keyof ImportOptions)[];
  /** How many changes are staged. */
  staged: number;
  /** Once loaded: the pends that were sent to be edited again. */
  pends?: number;
}

export function emptyPreview(): Preview {
  const counts = { added: 0, changed: 0, removed: 0, unchanged: 0 };
  return { rows: 0, counts, examples: [], notices: [], errors: 0, asks: [], staged: 0 };
}

export function previewOf({ preview }: { preview: string | null }): Preview | null {
  return preview === null ? null : (JSON.parse(preview) as Preview);
}
