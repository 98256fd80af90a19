import { type SampleOptions, SampleRefusal } from "@/lib/core/demo";
import { REPLACEMENT, VOID } from "@/lib/core/encounter/encounter";
import { identifierOf, senderOf } from "@/lib/core/synthetic/plans";
import { nth } from "@/lib/core/synthetic/random";
import { type Day, toCompactDay } from "@/lib/core/values/day";
import { withCommas } from "@/lib/core/values/words";
import { DEFAULT_DENTAL_DIAGNOSIS, DEFAULT_DIAGNOSIS } from "../codes";
import { onsetOf } from "../edits/conditions";
import { DETAIL, FILE_HEADER, FILE_TRAILER, FILE_TYPE_CODE, HEADER, TRAILER_MARK } from "../layouts";
import { DEFAULT_SETTINGS } from "../settings";
import { drawClaims, type Drawn } from "./claims";
import { PLANS, questId } from "./world";

const LINE_END = "\r\n";
const PIECE = 64 * 1024;

/** The trailer counts six digits of lines, and a sample has under three for each encounter. */
const MOST_ENCOUNTERS = 350_000;

const TRANSACTIONS: Readonly<Record<string, { transaction: string; statusReason?: string }>> = {
  "1": { transaction: "N" },
  [REPLACEMENT]: { transaction: "A", statusReason: "51" },
  [VOID]: { transaction: "V", statusReason: "72" },
  resubmission: { transaction: "R" },
};

export function sampleFile(options: SampleOptions): Iterable<string> {
  const { records, rejects } = options;
  const most = Number(DEFAULT_SETTINGS.mostPercentRejected);
  if (rejects * 100 > records * most) {
    const allowed = Math.floor((records * most) / 100);
    throw new SampleRefusal(
      `More than ${most}% of its encounters rejected would reject the whole file. With --records ${records}, --rejects can be at most ${allowed}.`,
    );
  }
  if (records > MOST_ENCOUNTERS) {
    const limit = withCommas(MOST_ENCOUNTERS);
    throw new SampleRefusal(
      `The trailer's count has six digits, so a sample has at most ${limit} encounters.`,
    );
  }
  return fileOf(options, drawClaims(options));
}

export function* fileOf(options: SampleOptions, claimAt: (index: number) => Drawn): Iterable<string> {
  const { records, asOf } = options;
  const planId = identifierOf(senderOf(PLANS, options), "plan-id");
  const date = toCompactDay(asOf);
  let text = FILE_HEADER.write({ planId, date, fileType: FILE_TYPE_CODE }) + LINE_END;
  let count = 2;
  for (let index = 0; index < records; index++) {
    for (const record of recordsOf(claimAt(index), planId, asOf)) {
      text += record + LINE_END;
      count++;
    }
    if (text.length < PIECE) continue;
    yield text;
    text = "";
  }
  yield text + FILE_TRAILER.write({ mark: TRAILER_MARK, date, count }) + LINE_END;
}

function recordsOf({ form, claim, replacementKind }: Drawn, planId: string, asOf: Day): string[] {
  const { practice, stay, day } = claim;
  const isBill = form === "institutional";
  const isDrug = form === "pharmacy";
  const isVisit = !isBill && !isDrug;
  const { transaction, statusReason } =
    TRANSACTIONS[replacementKind === "resubmission" ? replacementKind : claim.frequency] ?? {};
  const [diagnosis = isDrug ? DEFAULT_DIAGNOSIS : DEFAULT_DENTAL_DIAGNOSIS, ...others] = claim.diagnoses;
  const [from, to] = [toCompactDay(stay?.from ?? day), toCompactDay(day)];
  const hasOnset =
    isVisit && onsetOf({ diagnoses: claim.diagnoses.map((code) => ({ code, set: "icd-10" })) });
  const shared = {
    planId,
    recordId: claim.id,
    transaction,
    receivedOn: toCompactDay(claim.paidOn < asOf ? claim.paidOn : asOf),
    memberId: claim.memberId,
    planClaimId: `C${(claim.cites ?? claim.id).slice(1)}`,
    originalId: claim.cites ?? "",
    copayment: 0,
  };
  const header = HEADER.write({
    detailNumber: 0,
    recordType: "H",
    billingProvider: questId(practice.stateId),
    birthDate: toCompactDay(claim.birthDate),
    sex: claim.member.sex,
    diagnosis,
    otherDiagnosis1: others[0],
    otherDiagnosis2: others[1],
    otherDiagnosis3: others[2],
    onsetDate: hasOnset ? toCompactDay(claim.lastPeriod ?? day) : "",
    billed: claim.charge,
    paid: claim.paid,
    ...shared,
    ...(isBill && {
      from,
      to,
      facilityType: claim.placeOfService[0],
      billClass: claim.placeOfService[1],
      frequency: "1",
      procedure: "8903",
    }),
    ...(stay && {
      patientStatus: "01",
      admissionType: "2",
      admissionDate: from,
      dischargeDate: to,
      coveredDays: stay.nights,
    }),
  });

  // A facility renders its own services, and its clinician attends.
  const renderer = (isBill ? undefined : claim.rendering) ?? practice;
  const referrer = isBill ? claim.rendering : claim.referring;
  const details = claim.lines.map((line, index) =>
    DETAIL.write({
      detailNumber: index + 1,
      recordType: isVisit ? "M" : isDrug ? "D" : stay ? "I" : "O",
      renderingProvider: questId(renderer.stateId),
      referringProvider: referrer ? questId(referrer.stateId) : "",
      location: nth([..."AAABEG"], Number(practice.stateId)),
      serviceType: form === "dental" ? "D" : "M",
      from: line.day ? toCompactDay(line.day) : from,
      to: line.day ? toCompactDay(line.day) : to,
      diagnosis1: form === "professional" ? diagnosis : "",
      placeOfService: isVisit ? claim.placeOfService : "",
      procedure: isDrug || form === "dental" ? "" : line.procedure,
      ndc: isDrug ? line.procedure : "",
      dentalCode: form === "dental" ? line.procedure : "",
      revenueCode: line.revenueCode,
      modifier: line.modifier,
      tooth: line.tooth?.number,
      surface1: line.tooth?.surfaces[0],
      surface2: line.tooth?.surfaces[1],
      surface3: line.tooth?.surfaces[2],
      units: line.units,
      daysSupply: isDrug ? Math.min(line.units, 30) : "",
      paymentMethod: line.capitated ? "C" : stay?.drg ? "D" : stay ? "P" : "F",
      billed: line.charge,
      paid: line.paid,
      thirdParty: "N",
      statusReason,
      ...shared,
    }),
  );
  return [header, ...details];
}
