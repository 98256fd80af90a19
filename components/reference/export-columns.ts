import type { ImportError } from "@/lib/core/reference/kind";
import type { Change } from "@/lib/server/reference/imports/preview";
import type { ImportView } from "@/lib/server/reference/imports/view";
import type { ExportColumn } from "../exports/columns";

export const IMPORT_COLUMNS: ExportColumn<ImportView>[] = [
  { heading: "File", value: ({ name }) => name },
  { heading: "List", value: ({ title }) => title },
  { heading: "Status", value: ({ status }) => status },
  { heading: "Added", value: ({ preview }) => preview?.counts.added },
  { heading: "Changed", value: ({ preview }) => preview?.counts.changed },
  { heading: "Removed", value: ({ preview }) => preview?.counts.removed },
  { heading: "Unchanged", value: ({ preview }) => preview?.counts.unchanged },
  { heading: "Errors", value: ({ preview }) => preview?.errors },
  { heading: "Sent (UTC)", value: ({ sentAt }) => sentAt },
  { heading: "Sent by", value: ({ sentBy }) => sentBy },
  { heading: "Loaded (UTC)", value: ({ loadedAt }) => loadedAt },
  { heading: "Loaded by", value: ({ loadedBy }) => loadedBy },
  { heading: "SHA-256", value: ({ sha256 }) => sha256 },
];

export const ERROR_COLUMNS: ExportColumn<ImportError>[] = [
  { heading: "Line", value: ({ line }) => line },
  { heading: "Column", value: ({ column }) => column },
  { heading: "Error", value: ({ message }) => message },
];

function sideOf({ facts }: Change, side: "before" | "after"): string {
  const told = facts.filter((fact) => fact[side]);
  return told.map((fact) => `${fact.label}: ${fact[side].replaceAll("\n", " | ")}`).join(". ");
}

export const CHANGE_COLUMNS: ExportColumn<Change>[] = [
  { heading: "Change", value: ({ change }) => change },
  { heading: "Record", value: ({ key }) => key },
  { heading: "Name", value: ({ name }) => name },
  { heading: "Before", value: (change) => sideOf(change, "before") },
  { heading: "After", value: (change) => sideOf(change, "after") },
];
