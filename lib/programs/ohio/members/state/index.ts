import type { Tracking } from "@/lib/core/tracking/tracking";
import type { CaseManagementData, PcpData, ScreeningData } from "../records";
import { finalReport } from "../report";
import { PCP_RULES } from "./primary-care";
import { SCREENING_RULES } from "./screening";
import { CASE_MANAGEMENT_RULES } from "./spans";

export { timeline } from "./timeline";

export const PCP_TRACKING: Tracking<PcpData> = {
  ...PCP_RULES,
  report: (file) => finalReport("pcp", file),
};

export const SCREENING_TRACKING: Tracking<ScreeningData> = {
  ...SCREENING_RULES,
  report: (file) => finalReport("screening", file),
};

export const CASE_MANAGEMENT_TRACKING: Tracking<CaseManagementData> = {
  ...CASE_MANAGEMENT_RULES,
  report: (file) => finalReport("case-management", file),
};
