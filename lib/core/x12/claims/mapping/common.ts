/** What every kind of claim maps alike. Each kind then adds its own keys, which so come last. */
import type { Diagnosis, Encounter, Facility, Payer, ServiceLine } from "../../../encounter/encounter";
import type { FacilityOutline } from "../../../encounter/outline";
import type { Cents } from "../../../values/money";
import type { Loop } from "../../loop";
import type { Segment } from "../../segment";
import type { ClaimReading, Sender } from "../../transaction";
import { type ClaimGuide, loopsIn, paidQualifier } from "../claim-guide";
import type { Fields } from "../fields";
import { ClaimOutline, type OutlineParts, type ServiceOutline } from "./outline";
import { addressIn, billingProvider, patient, providerIn } from "./parties";

export type Mapping = Omit<ClaimReading, "sender">;
export type LineMapping = (line: ServiceOutline, sender: Sender, fields: Fields) => ServiceLine;

interface OwnParts {
  diagnoses(guide: ClaimGuide, claim: Loop, fields: Fields): Diagnosis[];
  line: LineMapping;
  facility?: {
    outline(claim: Loop, fields: Fields): FacilityOutline;
    map(claim: Loop, fields: Fields): Facility;
  };
}

/** Whether a guide has a segment in a loop. Only then can its absence be given a place. */
function takes({ guide }: ClaimGuide, loopId: string, segmentId: string): boolean {
  return loopsIn(guide).some(
    ({ id, children }) => id === loopId && children.some((use) => use.id === segmentId),
  );
}

export function claimMapping(guide: ClaimGuide, own: OwnParts): Mapping {
  const { form } = guide;
  const paid = paidQualifier(guide);
  const hasContract = takes(guide, "2300", "CN1");
  const rendering = providerIn(guide, "2310", "82");
  const referring = providerIn(guide, "2310", "DN");
  const facility = providerIn(guide, "2310", "77", "FA");
  const parts: OutlineParts = {
    form,
    paid,
    pickUp: addressIn(guide, "2310", "PW"),
    dropOff: addressIn(guide, "2310", "45"),
    facility: own.facility?.outline,
  };

  function map(claim: Loop, sender: Sender, fields: Fields): Encounter {
    const clm = claim.head;
    const submitter = claim.above("header").getLoop("1000A").head;
    const outline = new ClaimOutline(parts, claim, sender, fields);

    const encounter: Encounter = {
      form,
      claimId: outline.claimId,
      patientAccount: fields.text(clm, 1),
      medicalRecord: form === "dental" ? "" : fields.reference(claim, "EA"),
      frequency: outline.frequency,
      originalClaim: outline.originalClaim,
      submitterId: fields.text(submitter, 9),
      deniedByPlan: fields.from(outline.deniedByPlan, submitter, 9),
      member: patient(claim, fields),
      billingProvider: billingProvider(guide, claim, fields),
      renderingProvider: rendering(claim, fields),
      referringProvider: referring(claim, fields),
      serviceFacility: facility(claim, fields),
      placeOfService: form === "institutional" ? "" : fields.text(clm, 5, 1),
      charge: outline.charge,
      paid: outline.paid,
      diagnoses: own.diagnoses(guide, claim, fields),
      pickUp: outline.pickUp,
      dropOff: outline.dropOff,
      payers: claim.findLoops("2320").map((coverage) => payer(coverage, paid, fields)),
      lines: outline.lines.map((line) => own.line(line, sender, fields)),
    };

    // Only 4010 has a place of its own for what a payer allowed.
    const allowed =
      contractIn(claim) ?? (guide.edition === "4010" ? outline.plan?.find("AMT", "B6") : undefined);
    if (allowed) encounter.allowed = fields.cents(allowed, 2);
    else if (form !== "professional")
      encounter.allowed = hasContract ? fields.absent(null, claim, "CN1") : null;
    if (own.facility) encounter.facility = own.facility.map(claim, fields);
    return encounter;
  }

  return { form, map, outline: (claim, sender, fields) => new ClaimOutline(parts, claim, sender, fields) };
}

export function lineMapping(guide: ClaimGuide): LineMapping {
  const hasContract = takes(guide, "2400", "CN1");
  const hasDrug = takes(guide, "2400", "2410");
  const rendering = providerIn(guide, "2420", "82");
  const pickUp = addressIn(guide, "2420", "PW");
  const dropOff = addressIn(guide, "2420", "45");

  return (outline, sender, fields) => {
    const { loop: line, service, at } = outline;
    const contract = contractIn(line);
    const drug = line.findLoop("2410");

    const modifiers: string[] = [];
    for (let component = 3; component <= 6; component++) {
      if (service.has(at.procedure, component)) modifiers.push(fields.text(service, at.procedure, component));
    }
    const diagnosisPointers: number[] = [];
    for (
      let component = 1;
      at.pointers && component <= 4 && service.has(at.pointers, component);
      component++
    ) {
      diagnosisPointers.push(
        fields.from(service.decimal(at.pointers, component), service, at.pointers, component),
      );
    }

    const mapped: ServiceLine = {
      procedure: outline.procedure,
      modifiers,
      from: outline.from,
      to: outline.to,
      units: outline.units,
      charge: outline.charge,
      allowed: contract ? fields.cents(contract, 2) : hasContract ? fields.absent(null, line, "CN1") : null,
      paid: linePaid(line, sender, fields),
      diagnosisPointers,
      ndc: drug ? fields.text(drug.head, 3) : hasDrug ? (fields.absentLoop(line, "2410") ?? "") : "",
      placeOfService: at.place ? fields.text(service, at.place) : "",
      renderingProvider: rendering(line, fields),
      pickUp: pickUp(line, fields),
      dropOff: dropOff(line, fields),
    };
    const ctp = drug?.find("CTP");
    if (ctp) mapped.drug = { quantity: fields.from(ctp.decimal(4), ctp, 4), unit: fields.text(ctp, 5, 1) };
    return mapped;
  };
}

/** The CN1 of a claim or line, if it gives an amount. */
function contractIn(loop: Loop): Segment | undefined {
  const contract = loop.find("CN1");
  return contract?.has(2) ? contract : undefined;
}

function payer(coverage: Loop, paid: string, fields: Fields): Payer {
  const name = coverage.getLoop("2330B").head;
  return {
    id: fields.text(name, 9),
    name: fields.text(name, 3),
    sequence: fields.text(coverage.head, 1),
    paid: fields.amount(coverage, paid),
  };
}

/** A payer that unbundled a line has several adjudications of it. */
function linePaid(line: Loop, { payerId }: Sender, fields: Fields): ServiceLine["paid"] {
  let first: Segment | undefined;
  let total: Cents = 0;
  for (const loop of line.children) {
    if (loop.id !== "2430" || loop.head.text(1) !== payerId) continue;
    first ??= loop.head;
    total += loop.head.cents(2);
  }
  return first ? fields.from(total, first, 2) : fields.absentLoop(line, "2430");
}
