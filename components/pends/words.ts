import type { Encounter } from "@/lib/core/encounter/encounter";
import { SOON_DAYS, type Due } from "@/lib/core/encounter/pend-deadline";
import type { Program } from "@/lib/core/program";
import { countOf } from "@/lib/core/values/words";
import type { Status } from "../ui/tone";

export const DUE_STATUS: Record<Due, Status> = {
  overdue: { label: "Overdue", tone: "bad" },
  soon: { label: `Due in ${SOON_DAYS} days`, tone: "waiting" },
  later: { label: "Due later", tone: "neutral" },
};

export const FORMS: Record<Encounter["form"], { label: string }> = {
  professional: { label: "Professional" },
  institutional: { label: "Institutional" },
  dental: { label: "Dental" },
  pharmacy: { label: "Pharmacy" },
};

export function formatAge(days: number): string {
  return days === 0 ? "Today" : countOf(days, "day");
}

export function deadlineSentence({ name, pendDeadline }: Program): string {
  if (!pendDeadline) return "";
  const { days, source } = pendDeadline;
  const ground = source ?? `the portal’s setting, since ${name}’s documents give no period`;
  return `A pend is due ${countOf(days, "day")} after it first pended (${ground}).`;
}
