/** The manual's code tables. */

export const SOURCE = "Hawaii PMMIS Health Plan Manual: Encounters";

/** The day on which QUEST began. Nothing is served or received before it. */
export const FIRST_DAY = "1994-08-01";

function table(entries: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(Object.entries(entries).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export const TRANSACTION_CODES = table({ N: "New", R: "Resubmit", V: "Void", A: "Adjustment" });

export const RECORD_TYPES = table({ I: "Inpatient", O: "Outpatient", D: "Drug", M: "Miscellaneous" });

export const SERVICE_TYPES = table({ M: "Medical", D: "Dental", B: "Behavioral" });

export const STATUS_REASONS = table({
  "01": "The patient was not eligible",
  "02": "The provider was not eligible",
  "03": "The diagnosis is not eligible",
  "04": "The PCP made no specialty referral",
  "05": "The provider is not a PCP",
  "06": "A third party must be billed",
  "07": "Filed after the deadline",
  "08": "Duplicate claim",
  "09": "A third party paid",
  "20": "Not a QUEST benefit",
  "21": "Not a benefit of the plan",
  "22": "Not a contracted benefit",
  "23": "Over the maximum benefit",
  "24": "Included in the primary fee",
  "25": "The provider is not eligible for the service",
  "26": "The provider is capitated",
  "27": "The patient is not eligible for the service",
  "28": "The procedure is not a HCPCS code",
  "29": "The diagnosis is not a valid code",
  "30": "Not on the formulary",
  "31": "No prior authorization",
  "32": "No surgical assistant is needed at a resident hospital",
  "33": "The requirements for a sterilization or hysterectomy were not met",
  "34": "Not medically necessary",
  "35": "The plan could not process the claim as sent",
  "36": "The maximum allowance was already paid",
  "50": "A copayment was deducted",
  "51": "A paid claim was adjusted",
  "52": "Adjusted for a duplicated service",
  "53": "More was paid on a paid claim",
  "54": "The payment was decreased",
  "55": "Partly recovered by subrogation or from a third party",
  "70": "Paid to the wrong provider",
  "71": "Recovered by subrogation or from a third party",
  "72": "The original is deleted, to be processed again in full",
  "73": "Paid for the wrong member",
});

/** By the range that it is in, whether or not the table lists it. */
export function kindOfReason(reason: string): "denial" | "adjustment" | "void" | undefined {
  if (reason === "" || !/^\d\d$/.test(reason) || reason === "00") return undefined;
  return reason < "50" ? "denial" : reason < "70" ? "adjustment" : "void";
}

/** For a provider whom the plan cannot identify. The manual prints six digits, and a record pads them to eight. */
export const DEFAULT_PROVIDERS = table({
  "00001011": "Resident",
  "00001022": "Emergency room physician",
  "00001033": "Anesthesiologist",
  "00001044": "Clinic primary care provider",
  "00001055": "Radiologist",
  "00001066": "Cardiologist reading an ECG in an emergency room",
  "00001077": "Unidentified non-participating physician or facility",
  "00001088": "Out-of-state provider",
  "00001099": "Physical therapist",
  "00001110": "Occupational therapist",
  "00001121": "Speech pathologist or audiologist",
  "00001132": "Hearing aid technician",
  "00001143": "Clinic staff",
  "00001154": "Social worker",
  "00001165": "Substance abuse counselor",
  "00001176": "Non-emergency transportation",
  "00001187": "Translation services",
  "00001198": "Meal services",
  "00001209": "Vision services",
});

/** In the state's list of providers. A group may bill, but never renders. */
export const GROUP_PROVIDER_TYPE = "01";

/** H is held for future use, so it names no place. */
export const LOCATIONS = table({
  A: "Oahu",
  B: "Maui",
  C: "Molokai",
  D: "Lanai",
  E: "Kauai",
  F: "Niihau",
  G: "Hawaii",
  I: "Another state",
  J: "Another country",
  Z: "All islands",
});

export const PAYMENT_METHODS = table({
  C: "Capitated",
  D: "DRG",
  F: "Fee for service",
  M: "Monthly",
  N: "Negotiated rate",
  O: "Outlier",
  P: "Per diem",
  S: "Staff",
});

/** The state's own procedures, which no national list has. */
export const Z_CODES = table({
  Z9000: "EPSDT examination",
  Z9001: "Provider adjustment",
  Z9002: "Medicare coinsurance",
  Z9004: "Paid by Medicare",
  Z9005: "HMO copayment",
  Z9007: "Additional payment",
  Z9008: "Medicare deductible",
  Z9011: "Total charge",
  Z9014: "Third-party liability",
  Z9017: "Gross adjustment",
  Z9019: "Total service",
  Z9020: "Tax",
  Z9022: "Patient's share",
  Z9060: "Translation, each 15 minutes",
  Z9061: "Counseling on non-compliance, each 15 minutes",
  Z9300: "Gum or bone surgery, each of up to five teeth",
  Z9306: "Alveolectomy, each of up to five teeth",
  Z9309: "Gingivectomy, each of up to five teeth",
  Z9330: "EPSDT dental screening",
  Z9400: "Pair of single-vision lenses",
  Z9401: "Pair of bifocal lenses",
  Z9408: "One single-vision lens",
  Z9409: "One bifocal lens",
  Z9415: "Nose pads",
  Z9416: "Case for eyeglasses",
  Z9440: "EPSDT lead risk assessment",
  Z9499: "Other ophthalmic material",
  Z9910: "Ground transportation, each mile",
});

/** The state's own, with their leading zero. */
export const STATE_REVENUE_CODES = table({
  "0070": "Medicare deductible",
  "0071": "Medicare coinsurance",
  "0075": "Other insurance",
  "0084": "Additional payment",
  "0086": "Miscellaneous service",
  "0087": "Patient's share",
  "0088": "Ineligible",
  "0089": "Provider's adjustment",
  "0090": "Equipment over the allowance",
  "0091": "State tax",
  "0092": "Total allowable",
  "0093": "Facility tax",
  "0094": "Duplicate charge",
  "0095": "Total service",
  "0096": "Ineligible for Medicare",
});

export const TOTAL_REVENUE_CODE = "0001";

/** A line that sums up the others, so that its amounts count as zero. */
export function isTotalLine(revenueCode: string | undefined): boolean {
  return revenueCode === TOTAL_REVENUE_CODE || revenueCode === "0092" || revenueCode === "0095";
}

export const PLACES_OF_SERVICE: ReadonlySet<string> = new Set(
  "11 12 21 22 23 24 25 26 31 32 33 34 35 41 42 50 51 52 53 54 55 56 60 61 62 65 71 72 81 99 TM".split(" "),
);

/** For a drug, non-emergency transportation, translation, meals or lodging; and for dentistry. */
export const DEFAULT_DIAGNOSIS = "7999";
export const DEFAULT_DENTAL_DIAGNOSIS = "525";

export function isDefaultDiagnosis(code: string): boolean {
  return code === DEFAULT_DIAGNOSIS || code === DEFAULT_DENTAL_DIAGNOSIS;
}
