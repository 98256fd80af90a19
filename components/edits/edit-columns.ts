import { writeSchedule } from "@/lib/core/edits/settings";
import type { EditRow } from "@/lib/server/edits/edits";
import type { ExportColumn } from "../exports/columns";

export const EDIT_COLUMNS: ExportColumn<EditRow>[] = [
  { heading: "Code", value: ({ code }) => code },
  { heading: "Whose code", value: ({ ours }) => (ours ? "Portico" : "state") },
  { heading: "Title", value: ({ title }) => title },
  { heading: "Checks", value: ({ checks }) => checks },
  { heading: "Effect today", value: ({ effect }) => effect },
  { heading: "Coming changes", value: ({ coming }) => writeSchedule(coming) },
  { heading: "Set by the operator", value: ({ changed }) => (changed ? "yes" : "no") },
  { heading: "Fix", value: ({ fix }) => fix },
  { heading: "Source", value: ({ source }) => source },
  { heading: "Needs", value: ({ needs }) => needs },
  { heading: "Loaded", value: ({ needs, loaded }) => needs && (loaded ? "yes" : "no") },
  { heading: "Code sets loaded", value: ({ codeSets }) => codeSets.join(", ") },
];
