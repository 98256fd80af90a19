/** A file that is being fixed. No fix changes one; each makes the next. */
export interface Draft {
  name: string;
  /** The bytes from an offset on. */
  open(offset: number): AsyncIterable<Uint8Array>;
}

/** Keeps a new file's bytes somewhere: in the browser, as a `File`. */
export type SaveDraft<Saved extends Draft> = (
  name: string,
  bytes: AsyncIterable<Uint8Array>,
) => Promise<Saved>;
