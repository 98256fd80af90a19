/** The guide's addresses. People keep them in tickets and notes, so they must outlive a release. */

export function guideHref(program: string, ...path: string[]): string {
  return `/guide/${[program, ...path].map(encodeURIComponent).join("/")}`;
}

export function entryHref(program: string, code: string): string {
  return guideHref(program, "edits", code);
}
