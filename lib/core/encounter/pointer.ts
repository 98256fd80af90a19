/** JSON Pointers (RFC 6901) into an encounter, whose keys never need escaping. */

export function stepsOf(path: string): string[] {
  return path.split("/").slice(1);
}

export function valueAt(document: unknown, path: string): unknown {
  let node = document;
  for (const step of stepsOf(path)) {
    if (typeof node !== "object" || node === null || !Object.hasOwn(node, step)) return undefined;
    node = (node as Record<string, unknown>)[step];
  }
  return node;
}

/** The line that a pointer is under, counted from 0. Any other pointer is about the whole claim. */
export function lineAt(path: string): number | undefined {
  return path.startsWith("/lines/") ? Number.parseInt(path.slice("/lines/".length)) : undefined;
}

/** With `*` for each index. */
export function patternOf(path: string): string {
  return path.replace(/\/\d+/g, "/*");
}

/** Replaces a value that is there. */
export function setValueAt(document: object, path: string, value: unknown): void {
  const cut = path.lastIndexOf("/");
  (valueAt(document, path.slice(0, cut)) as Record<string, unknown>)[path.slice(cut + 1)] = value;
}

/** A copy with a value replaced. It shares all that is not on the way to that value. */
export function withValueAt<Document>(document: Document, path: string, value: unknown): Document {
  const copy = (node: unknown, [step, ...rest]: string[]): unknown => {
    if (step === undefined) return value;
    const child = copy((node as Record<string, unknown>)[step], rest);
    return Array.isArray(node) ? node.with(Number(step), child) : { ...(node as object), [step]: child };
  };
  return copy(document, stepsOf(path)) as Document;
}

/** The paths in a document that match a pattern, in which `*` stands for each item of a list. */
export function pathsMatching(document: unknown, pattern: string): string[] {
  const star = pattern.indexOf("/*");
  if (star < 0) return valueAt(document, pattern) === undefined ? [] : [pattern];
  const list = valueAt(document, pattern.slice(0, star));
  if (!Array.isArray(list)) return [];
  return list.flatMap((_, index) => pathsMatching(document, pattern.replace("*", String(index))));
}
