import { z } from "zod";

// The claim within an encounter's document.

const day = z
  .union([z.string().meta({ format: "date" }), z.literal("")])
  .meta({ id: "Day", description: "Empty where the claim gives none." });
const cents = z.number().describe("Whole cents.");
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
  })
  .meta({ id: "Facility", description: "On every institutional claim, and no other." });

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
};

export const claimFields = {
  form: z.string().describe("`professional`, `institutional` or `dental`."),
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
  decidedOn: day.optional().describe("When the plan last paid or denied it. Illinois only."),
};
