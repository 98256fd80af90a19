import { limitEdits } from "@/lib/core/encounter/edits/limits";
import { MEMBER_EDITS } from "@/lib/core/encounter/edits/members";
import { PROCEDURE_EDITS } from "@/lib/core/encounter/edits/procedures";
import { OVERRIDE_REASONS } from "@/lib/core/encounter/override-reasons";
import type { Program } from "@/lib/core/program";
import { countSetting } from "@/lib/core/settings";
import { CALENDAR } from "../calendar";
import {
  LOCATIONS,
  PAYMENT_METHODS,
  SERVICE_TYPES,
  SOURCE,
  STATE_REVENUE_CODES,
  STATUS_REASONS,
  Z_CODES,
} from "../codes";
import type { HawaiiSettings } from "../settings";
import { CODE_EDITS } from "./codes";
import { CORRECTABLE_FIELDS } from "./correctable";
import { DUPLICATE_EDITS } from "./duplicates";
import { ORIGINAL_EDITS } from "./originals";
import { PROVIDER_EDITS } from "./providers";
import { onSoundFields } from "./shared";

/** A record names no other payer, so nothing on it could answer the edit on other coverage. */
const MEMBERS = MEMBER_EDITS.filter(({ code }) => code !== "other-coverage");

/** How Hawaii's encounters go through the ledger. The edits come after those that the file alone answers. */
export function ledgerRules(
  settings: HawaiiSettings,
): Omit<Program, "id" | "name" | "timeZone" | "fileTypes" | "responseKinds"> {
  return {
    encounterEdits: [
      ...[...MEMBERS, ...PROVIDER_EDITS, ...CODE_EDITS, ...PROCEDURE_EDITS].map(onSoundFields),
      ...ORIGINAL_EDITS,
      ...DUPLICATE_EDITS,
      ...limitEdits([]),
    ],
    correctableFields: CORRECTABLE_FIELDS,
    overrideReasons: OVERRIDE_REASONS,
    originalsBy: "claimId",
    uniqueClaimIds: true,
    pendsAreOnFile: true,
    howToReplace: (number) =>
      `Give it transaction code R and a new encounter record ID, with ${number} as its original encounter record ID.`,
    lineCodes: {
      location: LOCATIONS,
      serviceType: SERVICE_TYPES,
      paymentMethod: PAYMENT_METHODS,
      statusReason: STATUS_REASONS,
      procedure: Z_CODES,
      revenueCode: STATE_REVENUE_CODES,
    },
    crnDigits: 12,
    calendar: CALENDAR,
    pendDeadline: { days: countSetting(settings, "daysToClearPend"), source: SOURCE },
  };
}
