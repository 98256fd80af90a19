/** The agency's own identifiers and thresholds. */
export const DEFAULT_SETTINGS = {
  agencyName: "TENNCARE",
  /** ISA08, GS03 and the receiver of loop 1000B. The policy prints none, and none is checked until it is set. */
  receiverId: "",
  /** From the last date of service. The state's documents give no period, so this one is ours. */
  daysToSend: "365",
  /** From the day on which it first pended. The state's documents give no period, so this one is ours. */
  daysToClearPend: "60",
};
