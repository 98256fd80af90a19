import type { CheckContext } from "@/lib/core/file-type";
import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";
import { identifiersOf } from "@/lib/core/plan";
import {
  DIAGNOSIS_SET_NAMES,
  diagnosisSetOn,
  isDiagnosisShape,
  isPlaceOfService,
  isProcedureShape,
} from "@/lib/core/values/codes";
import type { Day } from "@/lib/core/values/day";
import { listOf } from "@/lib/core/values/words";
import {
  actionKey,
  dayIn,
  filled,
  isEmpty,
  passesCheckDigit,
  providerNumber,
  quoted,
  type Raise,
} from "../flat/values";
import type { LineRecords, WholeClaim } from "./claim";
import type { Conventions } from "./conventions";
import { CA0, DIAGNOSES, EA0, FA0, FB0, XA0 } from "./layouts";
import { medicaidIn } from "./mapping";
import { ADVISORY, CLAIM } from "./messages/claim";
import type { Message } from "./messages/declare";

const RECIPIENT_ID = /^(?!0+$)\d{12}$/;
const INDICATORS = ["", "Y", "N"];

/** Checks the values in a claim's records. */
export class FieldCheck {
  constructor(
    private readonly conventions: Conventions,
    private readonly context: CheckContext,
    private readonly raise: Raise,
  ) {}

  /** `provider` is the batch's number. */
  check(claim: WholeClaim, provider: string): void {
    const { patient, data, lines, trailer } = claim;
    const { recipient } = this.conventions;
    const born = dayIn(CA0.birthDate, patient);
    if (!born) this.flag(CLAIM.birthDate, CA0.birthDate, patient, ", which is no date", "CCYYMMDD");
    this.checkHmo(patient, provider);
    const medicaid = medicaidIn(claim);
    if (!RECIPIENT_ID.test(recipient.text(medicaid)))
      this.flag(CLAIM.insuredId, recipient, medicaid, "", "12 digits");
    this.checkAction(data);

    let first: Day | undefined;
    let total: number | null = 0;
    for (const line of lines) {
      const from = this.checkDates(line.service, born);
      if (from && !(first && first < from)) first = from;
      const charge = FA0.charge.number(line.service);
      total = total === null || charge === null ? null : total + charge;
      if (charge === null) this.flag(ADVISORY.charge, FA0.charge, line.service, ". It was read as zero");
      this.checkLine(line);
    }
    this.checkDiagnoses(data, first);

    if (total !== null && total !== XA0.charge.number(trailer)) {
      const expected = String(total).padStart(XA0.charge.width, "0");
      this.flag(
        ADVISORY.totalCharge,
        XA0.charge,
        trailer,
        ". The sum of the lines was kept in its place",
        expected,
      );
    }
    this.checkAmount(ADVISORY.paid, XA0.payerPaid, trailer);
    this.checkAmount(ADVISORY.patientPaid, XA0.patientPaid, trailer);
  }

  /** Says what the field holds. `more` goes on from there. */
  private flag(edit: Message, field: Field, record: FixedRecord, more = "", expected?: string): void {
    const at = field.place(record);
    const rest = at.value === "" && more.startsWith(",") ? "" : more;
    this.raise(edit, { at, expected, message: `${field.name} is ${quoted(at.value!)}${rest}.` });
  }

  private checkAmount(edit: Message, field: Field, record: FixedRecord): void {
    if (field.number(record) === null && !field.isBlank(record))
      this.flag(edit, field, record, ". It was read as not sent");
  }

  private checkHmo(patient: FixedRecord, provider: string): void {
    const { hmo, countyHmo } = this.conventions;
    const { plan } = this.context;
    // Where the two are one field, it has one fault.
    if (countyHmo && countyHmo.start !== hmo?.start && isEmpty(countyHmo.text(patient)))
      this.flag(CLAIM.countyHmo, countyHmo, patient);
    if (!hmo) return;
    const number = providerNumber(hmo, patient);
    if (isEmpty(number)) return this.flag(CLAIM.noHmo, hmo, patient);
    const own = plan && identifiersOf(plan, "plan-id");
    if (!own || own.includes(number)) return;
    if (number === provider)
      this.flag(CLAIM.notHmo, hmo, patient, ", which is the batch's provider", listOf(own, "or"));
    else
      this.flag(CLAIM.otherHmo, hmo, patient, `, which does not belong to ${plan.name}`, listOf(own, "or"));
  }

  private checkAction(data: FixedRecord): void {
    const { action: field, actions, original } = this.conventions;
    const key = actionKey(field.text(data));
    if (key === "") return;
    const action = actions.get(key);
    if (!action) this.flag(ADVISORY.action, field, data, ". The claim was read as a new one");
    else if (isEmpty(original.text(data)))
      this.flag(CLAIM.noOriginal, original, data, `. A claim that is marked "${action}" must cite a CRN`);
    else if (action === "delete")
      this.flag(ADVISORY.deleted, field, data, `, so encounter ${original.text(data)} is to be deleted`);
  }

  /** `first` is the first sound date of service, without which either set of codes will do. */
  private checkDiagnoses(data: FixedRecord, first: Day | undefined): void {
    if (isEmpty(EA0.diagnosis1.text(data))) this.flag(CLAIM.noDiagnosis, EA0.diagnosis1, data);
    const set = first && diagnosisSetOn(first);
    for (const field of filled(DIAGNOSES, data)) {
      const code = field.text(data);
      if (isDiagnosisShape(set || "icd-10", code) || (!set && isDiagnosisShape("icd-9", code))) continue;
      this.flag(
        CLAIM.diagnosis,
        field,
        data,
        `, which is not in the form of an ${set ? DIAGNOSIS_SET_NAMES[set] : "ICD"} code`,
      );
    }
  }

  /** Returns the first day, if it is sound. */
  private checkDates(service: FixedRecord, born: Day | undefined): Day | undefined {
    const { asOf } = this.context;
    const from = dayIn(FA0.from, service);
    if (!from) {
      if (isEmpty(FA0.from.text(service))) this.flag(CLAIM.noDate, FA0.from, service, "", "CCYYMMDD");
      else this.flag(CLAIM.fromDate, FA0.from, service, ", which is no date", "CCYYMMDD");
      return undefined;
    }
    if (from > asOf || (born && from < born)) {
      this.flag(
        CLAIM.serviceDate,
        FA0.from,
        service,
        from > asOf ? ", which is in the future" : ", which is before the member's birth",
      );
      return undefined;
    }
    const to = dayIn(FA0.to, service) ?? (isEmpty(FA0.to.text(service)) ? from : undefined);
    const problem = !to
      ? "no date"
      : to < from
        ? "before the first date of service"
        : to > asOf && "in the future";
    if (problem) this.flag(CLAIM.serviceDate, FA0.to, service, `, which is ${problem}`);
    return from;
  }

  private checkLine({ service, medical }: LineRecords): void {
    const { lineProvider, checksDigit } = this.conventions;
    const place = FA0.place.text(service);
    if (place === "") this.flag(ADVISORY.noPlace, FA0.place, service);
    else if (!isPlaceOfService(place))
      this.flag(CLAIM.place, FA0.place, service, ", which is not in the national list");
    if (!isProcedureShape(FA0.procedure.text(service)))
      this.flag(CLAIM.procedure, FA0.procedure, service, ", which is not in the form of a code");
    if (FA0.units.number(service) === null)
      this.flag(CLAIM.units, FA0.units, service, ", which is not four digits");
    this.checkAmount(ADVISORY.paid, FA0.paid, service);

    const provider = lineProvider && providerNumber(lineProvider, service);
    if (provider && isEmpty(provider)) this.flag(CLAIM.noProvider, lineProvider, service);
    else if (provider && checksDigit && !passesCheckDigit(provider)) {
      this.flag(
        CLAIM.checkDigit,
        lineProvider,
        service,
        ", whose last digit is not the check digit of the others",
      );
    }

    if (!medical) return;
    if (!INDICATORS.includes(FB0.epsdt.text(medical)))
      this.flag(ADVISORY.epsdt, FB0.epsdt, medical, "", "Y or N");
    if (!INDICATORS.includes(FB0.familyPlanning.text(medical)))
      this.flag(ADVISORY.familyPlanning, FB0.familyPlanning, medical, "", "Y or N");
  }
}
