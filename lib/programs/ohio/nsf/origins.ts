import type { Claim } from "@/lib/core/encounter/adjudicate";
import type { Encounter, ServiceLine } from "@/lib/core/encounter/encounter";
import { packOrigins } from "@/lib/core/encounter/origins";
import type { Field } from "@/lib/core/flat/layout";
import { at, traced } from "../flat/origins";
import { filled } from "../flat/values";
import type { LineRecords, WholeClaim } from "./claim";
import { CA0, DA0, DIAGNOSES, EA0, FA0, FB0, MODIFIERS, XA0 } from "./layouts";
import { medicaidIn, type Setting } from "./mapping";

/** Tracing origins costs more than mapping does, so it waits until they are asked for. */
export class TracedEncounter implements Claim {
  private traced: string | undefined;

  constructor(
    readonly encounter: Encounter,
    private readonly records: WholeClaim,
    private readonly setting: Setting,
  ) {}

  get origins(): string {
    return (this.traced ??= packOrigins(trace(this.encounter, this.records, this.setting)));
  }
}

function trace(encounter: Encounter, claim: WholeClaim, { conventions, batch }: Setting): object {
  const { patient, data, payers, lines, trailer } = claim;
  return traced(encounter, {
    claimId: at(CA0.patientNumber, patient),
    frequency: at(conventions.action, data),
    originalClaim: at(conventions.original, data),
    member: traced(encounter.member, {
      id: at(conventions.recipient, medicaidIn(claim)),
      lastName: at(CA0.lastName, patient),
      firstName: at(CA0.firstName, patient),
      birthDate: at(CA0.birthDate, patient),
      sex: at(CA0.sex, patient),
    }),
    billingProvider: at(conventions.provider, batch),
    referringProvider: encounter.referringProvider && at(EA0.referringProvider, data),
    placeOfService: at(FA0.place, lines[0]!.service),
    charge: at(XA0.charge, trailer),
    paid: at(XA0.payerPaid, trailer),
    diagnoses: filled(DIAGNOSES, data).map((field) => at(field, data)),
    payers: payers.map((payer) => at(DA0.payerName, payer)),
    lines: encounter.lines.map((line, index) => traceLine(line, lines[index]!, conventions.lineProvider)),
    copayment: at(XA0.patientPaid, trailer),
  });
}

function traceLine(
  line: ServiceLine,
  { service, medical }: LineRecords,
  provider: Field | undefined,
): object {
  return traced(line, {
    procedure: at(FA0.procedure, service),
    modifiers: filled(MODIFIERS, service).map((field) => at(field, service)),
    from: at(FA0.from, service),
    to: at(FA0.to, service),
    units: at(FA0.units, service),
    charge: at(FA0.charge, service),
    paid: at(FA0.paid, service),
    diagnosisPointers: at(FA0.pointers, service),
    ndc: medical && at(FB0.ndc, medical),
    placeOfService: at(FA0.place, service),
    renderingProvider: provider && at(provider, service),
  });
}
