import type { Plan } from "../plan";
import { templateFile } from "../spreadsheets/templates";
import { examplesByHeading } from "./form";
import type { FormedType } from "./signs";

/** With a plan, the examples bear its own IDs. */
export function writeFormTemplate(
  { title, sheet }: FormedType,
  format: "csv" | "xlsx",
  plan?: Plan,
): Promise<Uint8Array> {
  // Every column is in the template, so what its reader needs to know is which must be filled in.
  const columns = Object.values(sheet.columns).map((column) => ({ ...column, required: column.filled }));
  return templateFile({ title, columns, rows: examplesByHeading(sheet, plan) }, format);
}
