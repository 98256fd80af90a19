/** The guide's addresses. People keep them in tickets and notes, so they must outlive a release. */

export function guideHref(program: string, ...path: string[]): string {
  return `/guide/${[program, ...path].map(encodeURIComponent).join("/")}`;
}

export function entryHref(program: string, code: string): string {
  return guideHref(program, "edits", code);
}

export function typeHref(program: string, type: string): string {
  return guideHref(program, "files", type);
}

export function responseHref(program: string, kind: string): string {
  return guideHref(program, "responses", kind);
}

/** A place in one version of the layout on a type's or a response's page. */
export function layoutHref(page: string, version: string, anchor?: string): string {
  return page + (version && `?version=${encodeURIComponent(version)}`) + (anchor ? `#${anchor}` : "");
}

/** In characters, of what the search's address takes. */
export const LONGEST_SEARCH = 200;
