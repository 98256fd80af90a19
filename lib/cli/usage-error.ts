/** Such an error is known by its code, since each bundle has a class of its own. */
export const WRONG_CALL = "ERR_WRONG_CALL";

/** A wrong call, or a path that cannot be used. The command prints the message and exits with 2. */
export class UsageError extends Error {
  readonly code = WRONG_CALL;
}

/** Turns the system's refusal of a path into a `UsageError`, and leaves any other error as it is. */
export function pathError(verb: "read" | "write", path: string, error: unknown): unknown {
  if (!(error instanceof Error) || !("syscall" in error)) return error;
  // Node's messages run "ENOENT: no such file or directory, open 'x'".
  const reason = /^\w+: ([^,]+)/.exec(error.message)?.[1] ?? error.message;
  return new UsageError(`Cannot ${verb} ${path}: ${reason}.`);
}
