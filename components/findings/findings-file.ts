import type { Cause } from "@/lib/core/edits/finding";
import { severityWords } from "@/lib/core/record-kinds";
import type { ExportColumn } from "../exports/columns";
import { csvHeading, csvRows } from "../exports/csv";
import { toXlsx } from "../exports/xlsx";
import { type PackedFindings, unpackFindings } from "../precheck/packed-findings";
import type { ShownFinding } from "./checked-file";

export interface FindingsExport {
  format: "csv" | "xlsx";
  type: string | null;
  findings: ShownFinding[] | PackedFindings;
  causes: readonly Cause[];
}

const CELL_COLUMNS: ExportColumn<ShownFinding>[] = [
  { heading: "Spreadsheet row", value: ({ cell }) => cell?.row, width: 16 },
  { heading: "Spreadsheet column", value: ({ cell }) => cell?.column, width: 34 },
];

function findingColumns(causes: readonly Cause[], type: string | null): ExportColumn<ShownFinding>[] {
  const rules = new Map(causes.map((cause) => [cause.code, cause]));
  return [
    { heading: "Code", value: ({ code }) => code, width: 22 },
    { heading: "Effect", value: ({ severity }) => severityWords(severity, type), width: 17 },
    { heading: "Record", value: ({ record }) => record, width: 8 },
    { heading: "Claim ID", value: ({ claimId }) => claimId, width: 20 },
    { heading: "Line", value: ({ line }) => line, width: 9 },
    { heading: "Column", value: ({ column }) => column, width: 9 },
    { heading: "Segment", value: ({ segment }) => segment, width: 9 },
    { heading: "Loop", value: ({ loop }) => loop, width: 8 },
    { heading: "Field", value: ({ field }) => field, width: 10 },
    { heading: "Field name", value: ({ fieldName }) => fieldName, width: 30 },
    { heading: "Value sent", value: ({ value }) => value, width: 20 },
    { heading: "Expected", value: ({ expected }) => expected, width: 20 },
    { heading: "What is wrong", value: ({ message }) => message, width: 70 },
    { heading: "How to fix", value: ({ fix }) => fix, width: 70 },
    { heading: "Rule from", value: ({ code }) => rules.get(code)?.source, width: 40 },
  ];
}

export async function findingsFile({ format, type, findings: given, causes }: FindingsExport): Promise<Blob> {
  const findings = Array.isArray(given) ? given : await unpackFindings(given);
  const columns = [
    ...(findings.some(({ cell }) => cell) ? CELL_COLUMNS : []),
    ...findingColumns(causes, type),
  ];
  if (format === "xlsx") return toXlsx("Findings", columns, findings);
  return new Blob([csvHeading(columns), csvRows(columns, findings)], { type: "text/csv;charset=utf-8" });
}
