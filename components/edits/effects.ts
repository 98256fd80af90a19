import type { Severity } from "@/lib/core/edits/finding";
import { EFFECT_WORDS } from "@/lib/core/edits/settings";
import { SEVERITY_STATUS } from "../ui/statuses";
import type { Status } from "../ui/tone";

export const EFFECT_STATUS: Record<Severity | "off", Status> = {
  ...SEVERITY_STATUS,
  // The catalogue also has the edits of files that hold no claims.
  "reject-record": { ...SEVERITY_STATUS["reject-record"], label: "Rejects the record" },
  off: { label: EFFECT_WORDS.off, tone: "neutral" },
};
