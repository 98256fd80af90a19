import type { ResponseKind } from "./response";

export interface X12Sign {
  /** ST01, or `TA1`. */
  set: string;
  /** The starts of the versions that it comes in. Absent, any will do. */
  versions?: readonly string[];
  /** What the segment after ST must hold. */
  opens?: readonly [position: number, value: string];
}

export interface TextSign {
  /** A pattern for the start of its text, whose lines end with a line feed and have no trailing spaces. */
  begins: string;
  /** A pattern for its usual name. It only settles between kinds that a file with no records could equally be. */
  named?: string;
}

/** How a kind of response is told from its content. It is plain JSON, so a page can know one without its program. */
export type ResponseSign = X12Sign | TextSign;

/** Patterns are given as `RegExp`s, for the editor and the linter to check. */
export function begins(...patterns: (RegExp | string)[]): TextSign {
  return {
    begins: patterns.map((each) => (typeof each === "string" ? literal(each) : each.source)).join(""),
  };
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A spreadsheet may have put the headings in quotes, and more may have been added. */
export function headedBy(headings: readonly string[]): TextSign {
  return { begins: headings.map((heading) => `"?${literal(heading)}"?`).join(",") };
}

/** A kind's own, or else what its layouts show. Undefined for one that nothing here can read. */
export function signOf({ sign, layouts, explain, tables }: ResponseKind): ResponseSign | undefined {
  if (sign || !(explain ?? tables)) return sign;
  const declared = layouts?.() ?? [];
  const [first] = declared;
  if (first?.format === "csv") return headedBy(first.headings);
  if (first?.format !== "national") return undefined;
  // Addenda change nothing that is read here.
  const versions = declared.flatMap((each) => (each.format === "national" ? each.version.slice(0, 10) : []));
  return { set: first.setId, versions };
}
