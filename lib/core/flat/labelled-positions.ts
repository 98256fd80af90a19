/** From this offset of a text on, columns count from this line and column. */
export type Anchor = readonly [offset: number, line: number, column: number];

/** A record's text and where in the file it stands. It is plain JSON. */
export interface PlacedText {
  line: number;
  column: number;
  /** Without line breaks. */
  text: string;
  /** One after each line break, and each character of two units, within the record. */
  anchors?: Anchor[];
}

export function positionIn(placed: PlacedText, offset: number): { line: number; column: number } {
  const [from, line, column] = placed.anchors?.findLast(([at]) => at <= offset) ?? [
    0,
    placed.line,
    placed.column,
  ];
  return { line, column: column + offset - from };
}

/** The reverse of `positionIn`. */
export function offsetIn(placed: PlacedText, line: number, column: number): number {
  const isBefore = (anchor: Anchor): boolean =>
    anchor[1] < line || (anchor[1] === line && anchor[2] <= column);
  const [from, , first] = placed.anchors?.findLast(isBefore) ?? [0, placed.line, placed.column];
  return from + column - first;
}
