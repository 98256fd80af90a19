import type { ImportView } from "@/lib/server/reference/imports/view";
import type { Status } from "../ui/tone";

export const IMPORT_STATUS: Record<ImportView["status"], Status> = {
  reading: { label: "Reading", tone: "active" },
  comparing: { label: "Comparing", tone: "active" },
  faulty: { label: "Has errors", tone: "bad" },
  ready: { label: "Ready to load", tone: "waiting" },
  loading: { label: "Loading", tone: "active" },
  loaded: { label: "Loaded", tone: "good" },
  discarded: { label: "Not loaded", tone: "neutral" },
};
