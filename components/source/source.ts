import type { SourceFormat, SourceRow } from "@/lib/core/source";

/** A file's text, read a few rows at a time. */
export interface Source {
  /** Tells this file from every other in the browser's cache. */
  key: string;
  rows: number;
  format(): Promise<SourceFormat>;
  read(firstRow: number, count: number): Promise<SourceRow[]>;
}
