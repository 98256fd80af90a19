import type { Agency } from "@/lib/core/x12/companion/agency";
import type { IllinoisSettings } from "../settings";

export const OVERVIEW = "HFS Encounter Submission Manual, chapter 1";
export const PROCESS = "HFS Encounter Submission Manual, chapter 2";

export function agencyOf({ agencyName }: IllinoisSettings): Agency {
  return { prefix: "il", name: agencyName, source: PROCESS };
}
