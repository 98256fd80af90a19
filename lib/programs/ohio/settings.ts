import { CAPITATION_SETTINGS } from "./capitation";
import { NSF_SETTINGS } from "./nsf/settings";
import { REMITTANCE_SETTINGS } from "./remittance/settings";
import { UB92_SETTINGS } from "./ub92/settings";

/** The agency's own identifiers and thresholds. The defaults are those that its documents print. */
export const DEFAULT_SETTINGS = {
  agencyName: "ODJFS",
  /** ISA08, GS03 and the receiver of loop 1000B, and the payer of a 276. */
  receiverId: "MMISODJFS",
  /** How old a test claim's service may be. */
  testClaimMonths: "6",
  /** From the last date of service. The state's documents give no period, so this one is ours. */
  daysToSend: "365",
  /** From the day on which it first pended. The state's documents give no period, so this one is ours. */
  daysToClearPend: "60",
  ...REMITTANCE_SETTINGS,
  ...CAPITATION_SETTINGS,
  ...NSF_SETTINGS,
  ...UB92_SETTINGS,
};

export type OhioSettings = typeof DEFAULT_SETTINGS;
