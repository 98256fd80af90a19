/** Each list gives a code's meaning, in our words. */
type CodeList = ReadonlyMap<string, string>;

export const RECORD_TYPES: CodeList = new Map([
  ["A", "Add"],
  ["C", "Change"],
  ["D", "Delete"],
  ["R", "Rejection"],
]);

export const GENDERS: CodeList = new Map([
  ["M", "Male"],
  ["F", "Female"],
]);

export const STATUSES: CodeList = new Map([
  ["O", "Outreach"],
  ["E", "Enrollment"],
]);

export const CONVERTING: CodeList = new Map([
  ["Y", "A converting agency, which bills Medicaid itself"],
  ["N", "Any other agency"],
]);

export const SLOTS: CodeList = new Map([
  ["E", "Existing slot"],
  ["N", "New slot"],
]);

export const REFERRALS: CodeList = new Map([
  ["R", "Referred"],
  ["T", "Transferred in"],
]);

export const TRANSFERRED = "01";
export const REFUSED_CONSENT = "12";
export const LOST_TO_SERVICES = "14";

/** Appendix C. */
export const END_REASONS: CodeList = new Map([
  [TRANSFERRED, "Transferred to another Health Home"],
  ["02", "Opted out"],
  ["03", "Moved to another care management agency"],
  ["04", "Died"],
  ["05", "Has a new member ID"],
  ["06", "Moved to another slot type"],
  ["07", "Closed for disruptive or uncooperative behavior"],
  ["08", "Left the service county"],
  ["09", "Left the state"],
  ["10", "Functional eligibility changed"],
  ["11", "Incarcerated"],
  [REFUSED_CONSENT, "Refused consent during outreach"],
  ["13", "In an inpatient facility"],
  [LOST_TO_SERVICES, "Lost to services while enrolled"],
  ["15", "Dissatisfied with the services"],
  ["16", "Could not be reached or found"],
  ["17", "Found, and not interested"],
  ["18", "Found, and interested for later"],
  ["19", "Does not now meet the criteria"],
  ["20", "Moved to another managed care plan"],
  ["21", "No longer needs the services"],
  ["22", "Moved to the FIDA program"],
  ["23", "Disenrolled"],
  ["99", "Other"],
]);

/** Appendix D, which lists 08 and gives it no meaning yet. */
export const REJECTION_REASONS: CodeList = new Map([
  ["01", "The Health Home is not suitable"],
  ["02", "Left the service county"],
  ["03", "Left the state"],
  ["04", "Functional eligibility changed"],
  ["05", "Incarcerated"],
  ["06", "Died"],
  ["07", "In an inpatient facility"],
  ["08", "Reserved by the state"],
  ["99", "Other"],
]);
