import { z } from "zod";

// The claim within an encounter's document.

const day = z
  .union([z.string().meta({ format: "date" }), z.literal("")])
  .meta({ id: "Day", description: "Empty where the claim gives none." });
const cents = z.number().describe("Whole cents.");
const programCode = z.string().optional().describe("In the program's own codes.");
const provider = z
  .object({ npi: z.string(), stateId: z.string(), name: z.string(), firstName: z.string() })
  .meta({ id: "Provider" });
const address = z
  .object({ street: z.string(), city: z.string(), state: z.string(), zip: z.string() })
  .meta({ id: "Address" });

const diagnosis = z
  .object({
    code: z.string(),
    set: z.string(),
    presentOnAdmission: z.string().optional().describe("On an institutional claim."),
  })
  .meta({ id: "Diagnosis" });

const facility = z
  .object({
    billType: z.string(),
    from: day,
    to: day,
    admissionDate: day,
    admissionType: z.string(),
    admissionSource: z.string(),
    patientStatus: z.string(),
    admittingDiagnosis: diagnosis.nullable(),
    drg: z.string(),
    values: z.array(
      z.object({
        code: z.string(),
        amount: z
          .number()
          .describe("As sent, not in cents: the code decides whether it is dollars, days or grams."),
      }),
    ),
    conditions: z.array(z.string()),
    occurrences: z.array(z.object({ code: z.string(), from: day, to: day })),
    procedures: z.array(z.object({ code: z.string(), date: day })),
    attendingProvider: provider.nullable(),
    patientLiability: cents.nullable(),
    contractType: z.string(),
    setting: z.string().optional().describe("`inpatient` or `outpatient`, where the format says so."),
    coveredDays: z.number().nullable().optional(),
  })
  .meta({ id: "Facility", description: "On every institutional claim, and no other." });

const prescription = z
  .object({
    number: z.string(),
    fill: z.number().describe("0 is the first fill."),
    writtenOn: day,
    dispenseAsWritten: z.string(),
    ingredientCost: cents.nullable(),
    dispensingFee: cents.nullable(),
    incentive: cents.nullable().describe("For a vaccine, the fee for giving it."),
    usualCharge: cents.nullable(),
    administered: z.boolean().optional().describe("The pharmacy gave the drug to the member."),
    ingredients: z
      .array(z.object({ ndc: z.string(), quantity: z.number().nullable(), cost: cents.nullable() }))
      .optional()
      .describe("Those of a compound."),
  })
  .meta({ id: "Prescription", description: "On every claim that came as NCPDP. Its one line has the drug." });

export const lineFields = {
  procedure: z.string(),
  modifiers: z.array(z.string()),
  from: day,
  to: day,
  units: z.number(),
  charge: cents,
  allowed: cents.nullable(),
  paid: cents.nullable(),
  diagnosisPointers: z.array(z.number()),
  ndc: z.string(),
  placeOfService: z.string(),
  renderingProvider: provider.nullable(),
  pickUp: address.nullable(),
  dropOff: address.nullable(),
  revenueCode: z.string().optional().describe("On every institutional line."),
  nonCovered: cents.nullable().optional(),
  teeth: z
    .array(z.object({ number: z.string(), surfaces: z.array(z.string()) }))
    .optional()
    .describe("On every dental line."),
  oralCavity: z.array(z.string()).optional(),
  drug: z.object({ quantity: z.number(), unit: z.string() }).optional(),
  daysSupply: z.number().nullable().optional(),
  diagnoses: z
    .array(diagnosis)
    .optional()
    .describe("Where a line has codes of its own, in place of pointers."),
  referringProvider: provider
    .optional()
    .describe("Who ordered the service, attended the stay or prescribed."),
  location: programCode,
  serviceType: programCode,
  paymentMethod: programCode,
  thirdParty: programCode,
  statusReason: programCode,
  copayment: cents.nullable().optional(),
  procedureSet: z.string().optional().describe("`cdt` where `procedure` is from a field for dental codes."),
  secondProcedure: z.string().optional().describe("Where both a dental code and another were sent."),
  total: cents.optional().describe("What a line says that only sums up the bill. Its own amounts are zero."),
  receivedOn: day.optional().describe("Where it differs from the claim's."),
  planClaimId: z.string().optional().describe("Where it differs from the claim's."),
  deniedByPlan: z.boolean().optional(),
};

export const claimFields = {
  form: z.string().describe("`professional`, `institutional`, `dental` or `pharmacy`."),
  patientAccount: z.string(),
  medicalRecord: z.string(),
  frequency: z.string(),
  originalClaim: z.string(),
  submitterId: z.string(),
  deniedByPlan: z.boolean(),
  member: z.object({
    id: z.string(),
    lastName: z.string(),
    firstName: z.string(),
    middleName: z.string(),
    birthDate: day,
    sex: z.string(),
  }),
  billingProvider: provider,
  renderingProvider: provider.nullable(),
  referringProvider: provider.nullable(),
  serviceFacility: provider.nullable(),
  placeOfService: z.string(),
  charge: cents,
  paid: cents.nullable(),
  diagnoses: z.array(diagnosis).describe("The principal one comes first. There may be none."),
  pickUp: address.nullable(),
  dropOff: address.nullable(),
  payers: z.array(
    z.object({ id: z.string(), name: z.string(), sequence: z.string(), paid: cents.nullable() }),
  ),
  allowed: cents.nullable().optional(),
  facility: facility.optional(),
  decidedOn: day
    .optional()
    .describe(
      "When the plan last paid or denied it. Where lateness runs from then, and on a pharmacy claim.",
    ),
  planClaimId: z
    .string()
    .optional()
    .describe("The plan's internal number, where `claimId` is that of one sending."),
  replacementKind: z.string().optional().describe("`resubmission` or `adjustment`."),
  receivedOn: day.optional().describe("When the plan had the claim from the provider."),
  onsetDate: day.optional(),
  dischargeDate: day.optional(),
  copayment: cents.nullable().optional(),
  thirdPartyPaid: cents.nullable().optional(),
  prescription: prescription.optional(),
  malformed: z
    .record(z.string(), z.string())
    .optional()
    .describe("Each date or number that could not be read, as sent, by its JSON Pointer."),
};
