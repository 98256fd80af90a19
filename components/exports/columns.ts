/** One column of an export. A number stays a number; an identifier is a string, and stays text. */
export interface ExportColumn<Row> {
  heading: string;
  value(row: Row): string | number | null | undefined;
  /** In characters. */
  width?: number;
  /** People type into it, so in a workbook its empty cells are text too. */
  toFillIn?: boolean;
}
