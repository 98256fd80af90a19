import type { PendKind } from "../demo";
import type { MedicalForm } from "../encounter/encounter";
import { toCompactDay } from "../values/day";
import { amount, dayRange, type Element, type X12Writer } from "../x12/writer";
import type { SampleClaim, SampleLine } from "./claim";
import type { ClaimType } from "./companion";
import { STRAY_POINTER, WRONG_CHECK_DIGIT, type SampleFault } from "./faults";
import { nth } from "./random";
import { writeAddress, writeClinician } from "./segments";

/** What sets one kind of 837 apart from the others. */
export interface Form {
  name: MedicalForm;
  guide: string;
  /** The pends that can be made on it in any program, and its own national reject. */
  pends: readonly PendKind[];
  reject: SampleFault;
  /** Loop 2300 and its providers. */
  writeClaim(out: X12Writer, claim: SampleClaim, contracts: boolean): void;
  /** Loop 2400, from its service to its contract. Returns SVD03 and SVD04, which name the service again. */
  writeService(out: X12Writer, line: SampleLine, claim: SampleClaim, contracts: boolean): Element[];
}

const OF_ANY_CLAIM: PendKind[] = [
  "birth-date",
  "member-unknown",
  "not-enrolled",
  "other-coverage",
  "duplicate",
];

function writeCharge(out: X12Writer, claim: SampleClaim, placeQualifier: string, signed: string): void {
  const place = [claim.placeOfService, placeQualifier, claim.frequency];
  out.segment("CLM", claim.id, amount(claim.charge), "", "", place, signed, "A", "Y", "Y");
}

function writeOriginal(out: X12Writer, { cites }: SampleClaim): void {
  if (cites) out.segment("REF", "F8", cites);
}

function writeRendering(out: X12Writer, { rendering, practice }: SampleClaim): void {
  if (!rendering) return;
  writeClinician(out, "82", rendering);
  out.segment("PRV", "PE", "PXC", practice.specialty.taxonomy);
}

function writeLineContract(out: X12Writer, { allowed, capitated }: SampleLine): void {
  if (allowed !== null) out.segment("CN1", capitated ? "05" : "09", amount(allowed));
}

/** Loops 2310C to 2310F. */
function writePlaces(out: X12Writer, { facility, pickUp, dropOff }: SampleClaim): void {
  for (const [role, name, address] of [
    ["77", facility?.name, facility?.address],
    ["PW", "", pickUp],
    ["45", "", dropOff],
  ] as const) {
    if (!address) continue;
    out.name(role, [name ?? ""], "", "");
    writeAddress(out, address);
  }
}

const PROFESSIONAL: Form = {
  name: "professional",
  guide: "005010X222A1",
  pends: [...OF_ANY_CLAIM, "provider", "service-not-allowed", "diagnosis", "place-of-service"],
  reject: STRAY_POINTER,
  writeClaim(out, claim) {
    const { practice, lines } = claim;
    writeCharge(out, claim, "B", "Y");
    if (claim.lastPeriod) out.segment("DTP", "484", "D8", toCompactDay(claim.lastPeriod));
    writeOriginal(out, claim);
    // Laboratory procedures are those from 80000 to 89999.
    if (lines.some(({ procedure }) => procedure.startsWith("8")))
      out.segment("REF", "X4", practice.laboratory);
    if (practice.specialty.setting === "ambulance") {
      const mileage = nth(lines, lines.length - 1);
      out.segment("CR1", "", "", "", "A", "DH", mileage.units);
    }
    out.segment("HI", ...claim.diagnoses.map((code, index) => [index === 0 ? "ABK" : "ABF", code]));
    if (claim.referring) writeClinician(out, "DN", claim.referring);
    writeRendering(out, claim);
    writePlaces(out, claim);
  },
  writeService(out, line, claim, contracts) {
    const procedure = ["HC", line.procedure, line.modifier];
    const emergency = claim.practice.specialty.setting === "ambulance" ? "Y" : "";
    out.segment(
      "SV1",
      procedure,
      amount(line.charge),
      "UN",
      line.units,
      "",
      "",
      line.pointers,
      "",
      emergency,
    );
    out.segment("DTP", "472", "D8", toCompactDay(line.day ?? claim.day));
    if (contracts) writeLineContract(out, line);
    return [procedure, ""];
  },
};

/** The HI segments of an institutional claim. */
function writeFacilityCodes(out: X12Writer, { diagnoses, stay }: SampleClaim): void {
  const [principal = "", ...others] = diagnoses;
  // A hospital says what was present on admission, which is not asked of a code for a circumstance.
  const coded = (qualifier: string, code: string): string[] =>
    stay?.drg && !code.startsWith("Z") ? [qualifier, code, "", "", "", "", "", "", "Y"] : [qualifier, code];
  out.segment("HI", coded("ABK", principal));
  out.segment("HI", stay ? ["ABJ", stay.diagnosis] : ["APR", principal]);
  if (stay?.drg) out.segment("HI", ["DR", stay.drg]);
  if (others.length > 0) out.segment("HI", ...others.map((code) => coded("ABF", code)));
  if (stay) out.segment("HI", ["BE", "80", "", "", String(stay.nights)]);
}

const INSTITUTIONAL: Form = {
  name: "institutional",
  guide: "005010X223A2",
  pends: [...OF_ANY_CLAIM, "diagnosis"],
  reject: WRONG_CHECK_DIGIT,
  writeClaim(out, claim, contracts) {
    const { stay, day, lines, rendering } = claim;
    writeCharge(out, claim, "A", "");
    if (stay) out.segment("DTP", "096", "TM", "1130");
    out.segment("DTP", "434", "RD8", dayRange(stay?.from ?? day, day));
    if (stay) out.segment("DTP", "435", "DT", `${toCompactDay(stay.from)}0915`);
    out.segment("CL1", stay ? "2" : "3", "1", "01");
    if (contracts && lines.every(({ allowed }) => allowed !== null)) {
      out.segment("CN1", stay?.drg ? "01" : "09", amount(claim.paid));
    }
    if (stay?.patientLiability) out.segment("AMT", "F3", amount(stay.patientLiability));
    writeOriginal(out, claim);
    writeFacilityCodes(out, claim);
    if (rendering) writeClinician(out, "71", rendering);
  },
  writeService(out, line, { stay, day }) {
    const procedure = line.procedure && ["HC", line.procedure];
    out.segment(
      "SV2",
      line.revenueCode,
      procedure,
      amount(line.charge),
      line.daily ? "DA" : "UN",
      line.units,
    );
    if (!stay) out.segment("DTP", "472", "D8", toCompactDay(day));
    return [procedure, line.revenueCode];
  },
};

const DENTAL: Form = {
  name: "dental",
  guide: "005010X224A2",
  pends: [...OF_ANY_CLAIM, "provider"],
  reject: WRONG_CHECK_DIGIT,
  writeClaim(out, claim) {
    writeCharge(out, claim, "B", "Y");
    out.segment("DTP", "472", "D8", toCompactDay(claim.day));
    writeOriginal(out, claim);
    writeRendering(out, claim);
  },
  writeService(out, line, _, contracts) {
    const procedure = ["AD", line.procedure];
    out.segment("SV3", procedure, amount(line.charge), "", "", "", line.units);
    if (line.tooth) out.segment("TOO", "JP", line.tooth.number, line.tooth.surfaces);
    if (contracts) writeLineContract(out, line);
    return [procedure, ""];
  },
};

export const FORMS: Readonly<Record<ClaimType, Form>> = {
  "837p": PROFESSIONAL,
  "837i": INSTITUTIONAL,
  "837d": DENTAL,
};
