/** The segments of a transmission, and their fields in the order in which they are written. */
import { amount, code, date, type Declared, digits, quantity, text } from "./field";

export interface DeclaredSegment {
  /** As 111-AM has it. */
  id: string;
  name: string;
  /** One before the first claim is about all of them. */
  of: "transmission" | "claim";
  /** The reject code for when it is missing or invalid. */
  reject: string;
  /** Absent where nothing in the segment is read. */
  fields?: Readonly<Record<string, Declared>>;
}

const insurance = {
  cardholderId: text("302-C2", "Cardholder ID", 20, "07"),
  cardholderFirstName: text("312-CC", "Cardholder's first name", 12),
  cardholderLastName: text("313-CD", "Cardholder's last name", 15),
  homePlan: text("314-CE", "Home plan", 3),
  planId: text("524-FO", "Plan ID", 8),
  eligibilityClarification: digits("309-C9", "Eligibility clarification code", 1, "14"),
  groupId: text("301-C1", "Group ID", 15, "06"),
  personCode: text("303-C3", "Person code", 3, "08"),
  relationship: digits("306-C6", "Patient's relationship", 1, "11"),
};

const patient = {
  patientIdQualifier: text("331-CX", "Patient ID qualifier", 2),
  patientId: text("332-CY", "Patient ID", 20),
  birthDate: date("304-C4", "Birth date", "09"),
  sex: code("305-C5", "Sex", { 0: "not given", 1: "male", 2: "female" }, "10"),
  firstName: text("310-CA", "Patient's first name", 12),
  lastName: text("311-CB", "Patient's last name", 15),
  street: text("322-CM", "Patient's street", 30),
  city: text("323-CN", "Patient's city", 20),
  state: text("324-CO", "Patient's state", 2),
  zip: text("325-CP", "Patient's ZIP code", 15),
  phone: digits("326-CQ", "Patient's phone", 10),
  location: digits("307-C7", "Patient's location", 2, "12"),
  pregnancy: text("335-2C", "Pregnancy indicator", 1),
  residence: digits("384-4X", "Patient's residence", 2),
};

const claim = {
  prescriptionQualifier: code("455-EM", "Prescription number qualifier", { 1: "prescription", 2: "service" }),
  prescriptionNumber: digits("402-D2", "Prescription number", [7, 12], "16"),
  productQualifier: text("436-E1", "Product ID qualifier", 2),
  productId: text("407-D7", "Product ID", 19, "21"),
  quantity: quantity("442-E7", "Quantity dispensed"),
  fillNumber: digits("403-D3", "Fill number", 2, "17"),
  daysSupply: digits("405-D5", "Days supply", 3, "19"),
  compoundCode: code("406-D6", "Compound code", { 0: "not given", 1: "no compound", 2: "compound" }, "20"),
  dispenseAsWritten: digits("408-D8", "Dispense as written code", 1, "22"),
  writtenOn: date("414-DE", "Date written", "28"),
  refillsAllowed: digits("415-DF", "Refills allowed", 2, "29"),
  origin: digits("419-DJ", "Prescription origin", 1, "33"),
  clarificationCount: digits("354-NX", "Clarification count", 1),
  clarification: digits("420-DK", "Clarification code", 2, "34"),
  quantityPrescribed: quantity("460-ET", "Quantity prescribed"),
  otherCoverage: digits("308-C8", "Other coverage code", 2, "13"),
  packaging: digits("429-DT", "Special packaging", 1),
  alternateId: text("330-CW", "Alternate ID", 20),
  unit: text("600-28", "Unit of measure", 2, "26"),
  levelOfService: digits("418-DI", "Level of service", 2, "32"),
  authorizationType: digits("461-EU", "Prior authorization type", 2),
  authorizationNumber: digits("462-EV", "Prior authorization number", 11),
  dispensingStatus: text("343-HD", "Dispensing status", 1),
  route: text("995-E2", "Route of administration", 11),
  compoundType: text("996-G1", "Compound type", 2),
  pharmacyServiceType: digits("147-U7", "Pharmacy service type", 2),
};

const pharmacist = {
  pharmacistQualifier: text("465-EY", "Pharmacist ID qualifier", 2),
  pharmacistId: text("444-E9", "Pharmacist ID", 15),
};

const prescriber = {
  prescriberQualifier: digits("466-EZ", "Prescriber ID qualifier", 2),
  prescriberId: text("411-DB", "Prescriber ID", 15, "25"),
  prescriberLastName: text("427-DR", "Prescriber's last name", 15),
  prescriberPhone: digits("498-PM", "Prescriber's phone", 10, "3R"),
  prescriberFirstName: text("364-2J", "Prescriber's first name", 12),
};

const otherPayers = {
  payerCount: digits("337-4C", "Other payer count", 1),
  coverageType: text("338-5C", "Other payer's coverage type", 2),
  payerQualifier: text("339-6C", "Other payer ID qualifier", 2),
  payerId: text("340-7C", "Other payer ID", 10),
  paidOn: date("443-E8", "Other payer's date"),
  payerClaimId: text("993-A7", "Other payer's claim number", 30),
  paymentCount: digits("341-HB", "Amount paid count", 1),
  paidQualifier: text("342-HC", "Amount paid qualifier", 2),
  amountPaid: amount("431-DV", "Other payer's amount paid"),
  payerRejectCount: digits("471-5E", "Other payer's reject count", 2),
  payerReject: text("472-6E", "Other payer's reject code", 3),
  shareCount: digits("353-NR", "Patient's share count", 2),
  shareQualifier: text("351-NP", "Patient's share qualifier", 2),
  share: amount("352-NQ", "Patient's share", 10),
};

const review = {
  reviewCounter: digits("473-7E", "DUR/PPS counter", 1),
  reviewReason: text("439-E4", "Reason for service", 2),
  professionalService: text("440-E5", "Professional service", 2),
  reviewResult: text("441-E6", "Result of service", 2),
  effort: digits("474-8E", "Level of effort", 2),
};

const pricing = {
  ingredientCost: amount("409-D9", "Ingredient cost", 8, "23"),
  dispensingFee: amount("412-DC", "Dispensing fee"),
  serviceFee: amount("477-BE", "Professional service fee"),
  patientPaid: amount("433-DX", "Patient paid amount"),
  incentive: amount("438-E3", "Incentive amount"),
  otherAmountCount: digits("478-H7", "Other amount count", 1),
  otherAmountQualifier: text("479-H8", "Other amount qualifier", 2),
  otherAmount: amount("480-H9", "Other amount claimed"),
  flatTax: amount("481-HA", "Flat sales tax"),
  percentageTax: amount("482-GE", "Percentage sales tax"),
  taxRate: text("483-HE", "Sales tax rate", 7),
  taxBasis: text("484-JE", "Sales tax basis", 2),
  usualCharge: amount("426-DQ", "Usual and customary charge"),
  grossDue: amount("430-DU", "Gross amount due"),
  costBasis: text("423-DN", "Basis of cost", 2),
};

const compound = {
  dosageForm: text("450-EF", "Compound's dosage form", 2),
  unitForm: digits("451-EG", "Compound's dispensing unit", 1),
  compoundRoute: digits("452-EH", "Compound's route", 2),
  ingredientCount: digits("447-EC", "Ingredient count", 2),
  ingredientQualifier: text("488-RE", "Ingredient ID qualifier", 2),
  ingredientId: text("489-TE", "Ingredient ID", 19),
  ingredientQuantity: quantity("448-ED", "Ingredient's quantity"),
  costOfIngredient: amount("449-EE", "Ingredient's cost"),
  ingredientCostBasis: text("490-UE", "Ingredient's basis of cost", 2),
};

const clinical = {
  diagnosisCount: digits("491-VE", "Diagnosis count", 1),
  diagnosisQualifier: text("492-WE", "Diagnosis qualifier", 2),
  diagnosis: text("424-DO", "Diagnosis", 15, "39"),
};

export const REQUEST_SEGMENTS = {
  insurance: { id: "04", name: "Insurance", of: "transmission", reject: "PJ", fields: insurance },
  patient: { id: "01", name: "Patient", of: "transmission", reject: "PK", fields: patient },
  claim: { id: "07", name: "Claim", of: "claim", reject: "PC", fields: claim },
  pharmacist: { id: "02", name: "Pharmacy provider", of: "claim", reject: "PM", fields: pharmacist },
  prescriber: { id: "03", name: "Prescriber", of: "claim", reject: "PN", fields: prescriber },
  otherPayers: { id: "05", name: "Other payments (COB)", of: "claim", reject: "PE", fields: otherPayers },
  review: { id: "08", name: "DUR/PPS", of: "claim", reject: "PH", fields: review },
  pricing: { id: "11", name: "Pricing", of: "claim", reject: "PP", fields: pricing },
  compound: { id: "10", name: "Compound", of: "claim", reject: "PF", fields: compound },
  clinical: { id: "13", name: "Clinical", of: "claim", reject: "PD", fields: clinical },
  workersCompensation: { id: "06", name: "Workers' compensation", of: "claim", reject: "PT" },
  coupon: { id: "09", name: "Coupon", of: "claim", reject: "PG" },
  authorization: { id: "12", name: "Prior authorization", of: "claim", reject: "PR" },
  documentation: { id: "14", name: "Additional documentation", of: "claim", reject: "R8" },
  facility: { id: "15", name: "Facility", of: "claim", reject: "R8" },
  narrative: { id: "16", name: "Narrative", of: "claim", reject: "R8" },
} as const satisfies Record<string, DeclaredSegment>;

const status = {
  status: text("112-AN", "Response status", 1),
  authorization: text("503-F3", "Authorization number", 20),
  rejectCount: digits("510-FA", "Reject count", 2),
  rejectCode: text("511-FB", "Reject code", 3),
  rejectedRepetition: digits("546-4F", "Rejected repetition", 2),
  messageCount: digits("130-UF", "Additional message count", 2),
  messageQualifier: text("132-UH", "Additional message qualifier", 2),
  additionalMessage: text("526-FQ", "Additional message", [200, 40]),
  messageContinues: text("131-UG", "Additional message continuity", 1),
};

const answered = {
  prescriptionQualifier: claim.prescriptionQualifier,
  prescriptionNumber: claim.prescriptionNumber,
};

export const RESPONSE_SEGMENTS = {
  status: { id: "21", name: "Response status", of: "claim", reject: "R8", fields: status },
  answered: { id: "22", name: "Response claim", of: "claim", reject: "R8", fields: answered },
} as const satisfies Record<string, DeclaredSegment>;
