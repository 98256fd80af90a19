import { type Encounter, REPLACEMENT, type ServiceLine, VOID } from "@/lib/core/encounter/encounter";
import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";
import { diagnosisSetOn } from "@/lib/core/values/codes";
import { sum } from "@/lib/core/values/money";
import { actionKey, dayIn, filled, isEmpty, providerNumber, providerOf } from "../flat/values";
import type { LineRecords, WholeClaim } from "./claim";
import type { Conventions } from "./conventions";
import { BA0, CA0, DA0, DIAGNOSES, EA0, FA0, FB0, MEDICAID, MODIFIERS, XA0 } from "./layouts";

/** What a claim takes from the records above it. */
export interface Setting {
  conventions: Conventions;
  submitterId: string;
  /** The BA0. */
  batch: FixedRecord;
}

const PAYER_SEQUENCES = "PSTABCDEFGH";

/** The DA0 for Medicaid, which pays last. */
export function medicaidIn({ payers }: WholeClaim): FixedRecord {
  return payers.findLast((payer) => DA0.source.text(payer) === MEDICAID) ?? payers.at(-1)!;
}

/** A claim that has passed every edit that rejects, as the ledger keeps it. */
export function toEncounter(claim: WholeClaim, { conventions, submitterId, batch }: Setting): Encounter {
  const { id, patient, data, payers, trailer } = claim;
  const medicaid = medicaidIn(claim);
  // The format's payments are the primary payer's. That is the plan, unless another comes before it.
  const planIsFirst = medicaid === payers[0];
  const billing = providerNumber(conventions.provider, batch);
  const used = filled(DIAGNOSES, data);
  const placeOfService = FA0.place.text(claim.lines[0]!.service);
  const lines = claim.lines.map((records) => {
    const line = toLine(records, used);
    const rendering = conventions.lineProvider && providerNumber(conventions.lineProvider, records.service);
    if (rendering && rendering !== billing) line.renderingProvider = providerOf(rendering);
    if (line.placeOfService === placeOfService) line.placeOfService = "";
    if (!planIsFirst) line.paid = null;
    return line;
  });
  const primaryPaid = XA0.payerPaid.number(trailer);
  const set = diagnosisSetOn(
    lines.reduce((first, { from }) => (from < first ? from : first), lines[0]!.from),
  );
  const action = conventions.actions.get(actionKey(conventions.action.text(data)));
  const referring = providerNumber(EA0.referringProvider, data);
  const organization = BA0.organization.text(batch);

  const encounter: Encounter = {
    form: lines.every(({ procedure }) => procedure.startsWith("D")) ? "dental" : "professional",
    claimId: id,
    patientAccount: id,
    medicalRecord: "",
    frequency: !action ? "1" : action === "replace" ? REPLACEMENT : VOID,
    originalClaim: action ? conventions.original.text(data).trimStart() : "",
    submitterId,
    deniedByPlan: false,
    member: {
      id: conventions.recipient.text(medicaid),
      lastName: CA0.lastName.text(patient),
      firstName: CA0.firstName.text(patient),
      middleName: CA0.initial.text(patient),
      birthDate: dayIn(CA0.birthDate, patient)!,
      sex: CA0.sex.text(patient),
    },
    billingProvider: organization
      ? providerOf(billing, organization)
      : providerOf(billing, BA0.lastName.text(batch), BA0.firstName.text(batch)),
    renderingProvider: null,
    referringProvider: isEmpty(referring) ? null : providerOf(referring),
    serviceFacility: null,
    placeOfService,
    charge: sum(lines, ({ charge }) => charge),
    paid: planIsFirst ? primaryPaid : null,
    diagnoses: used.map((field) => ({ code: field.text(data), set })),
    pickUp: null,
    dropOff: null,
    payers: payers.map((payer, index) => ({
      id: DA0.payerId.text(payer),
      name: DA0.payerName.text(payer),
      sequence: PAYER_SEQUENCES.charAt(index),
      paid: index === 0 ? primaryPaid : null,
    })),
    lines,
    copayment: XA0.patientPaid.number(trailer),
    format: "nsf",
  };
  if (action && action !== "replace") encounter.voidKind = action;
  if (encounter.form === "dental")
    for (const line of lines) Object.assign(line, { teeth: [], oralCavity: [] });
  return encounter;
}

/** `diagnoses` are the claim's fields that are filled. A pointer to any other is left out. */
function toLine({ service, medical }: LineRecords, diagnoses: readonly Field[]): ServiceLine {
  const from = dayIn(FA0.from, service)!;
  const ndc = medical ? FB0.ndc.text(medical) : "";
  const diagnosisPointers: number[] = [];
  for (const digit of FA0.pointers.text(service)) {
    const pointer = diagnoses.indexOf(DIAGNOSES[Number(digit) - 1]!) + 1;
    if (pointer > 0) diagnosisPointers.push(pointer);
  }
  return {
    procedure: FA0.procedure.text(service),
    modifiers: filled(MODIFIERS, service).map((field) => field.text(service)),
    from,
    to: dayIn(FA0.to, service) ?? from,
    units: FA0.units.number(service)! / 10,
    charge: FA0.charge.number(service) ?? 0,
    allowed: null,
    paid: FA0.paid.number(service),
    diagnosisPointers,
    ndc: ndc && isEmpty(ndc) ? "" : ndc,
    placeOfService: FA0.place.text(service),
    renderingProvider: null,
    pickUp: null,
    dropOff: null,
  };
}
