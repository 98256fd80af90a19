import { type ClaimChoice, SampleRefusal, type SampleOptions } from "../../demo";
import { REPLACEMENT, VOID } from "../../encounter/encounter";
import { FIELDS } from "../../ncpdp/dictionary";
import { NPI } from "../../ncpdp/layouts";
import { type Transmitted, type Values, writeBatch } from "../../ncpdp/writer";
import { addDays } from "../../values/day";
import { withCommas } from "../../values/words";
import { controlNumberOf } from "../batch";
import { residentOf } from "../choice";
import { faultAt } from "../faults";
import { nth, Random } from "../random";
import type { World } from "../world";
import type { PharmacyCompanion } from "./companion";
import { type Fill, inventClaim, reversalOf } from "./fill";
import { scheduleFills } from "./fills";
import { type Pharmacy, PRODUCTS } from "./stock";

/** One mistake in a transmission of one claim. */
type Mistake = (request: Transmitted, claim: Values, random: Random) => void;

const PENDS: readonly Mistake[] = [
  (request, _, random) => {
    request.birthDate = addDays(String(request.birthDate), -random.between(1, 9));
  },
];

const REJECTS: readonly Mistake[] = [
  (_, claim) => {
    claim.grossDue = Number(claim.grossDue) + 1000;
  },
  (_, claim) => {
    const drug = claim.ingredients?.[0] ?? claim;
    const key = drug === claim ? "productId" : "ingredientId";
    drug[key] = String(drug[key]).slice(0, 10);
  },
  (_, claim) => {
    const npi = String(claim.prescriberId);
    claim.prescriberId = npi.slice(0, 9) + ((Number(npi[9]) + 1) % 10);
  },
];

const LAST_BATCH = 9_999_999n;
/** Shares no factor with the number of batches, so seeds less than that apart never share one. */
const BATCH_STEP = 5_764_801n;

function requestFor(
  { member, day, pharmacy }: Fill,
  claim: Values,
  { version }: PharmacyCompanion,
): Transmitted {
  return {
    bin: "999105",
    version,
    transactionCode: "B1",
    processorControl: "ENCOUNTERS",
    pharmacyQualifier: NPI,
    pharmacyId: pharmacy.npi,
    serviceDate: day,
    cardholderId: member.id,
    birthDate: member.birthDate,
    sex: member.sex === "M" ? "1" : "2",
    firstName: member.firstName,
    lastName: member.lastName,
    claims: [claim],
  };
}

function chosenFill(world: World, fill: Fill, { memberId, day = fill.day, lines }: ClaimChoice): Fill {
  const ndc = lines?.[0]?.procedure ?? fill.product.ndc;
  const product = PRODUCTS.find((each) => each.ndc === ndc) ?? { ...nth(PRODUCTS, 0), ndc };
  return {
    ...fill,
    day,
    product,
    member: memberId === undefined ? fill.member : residentOf(world, memberId),
  };
}

export function sampleNcpdp(
  world: World,
  pharmacies: readonly Pharmacy[],
  initial: string,
  companion: PharmacyCompanion,
  options: SampleOptions,
): Iterable<string> {
  const { records, seed, asOf, plan = 0 } = options;
  const { most, fillAt } = scheduleFills(world, pharmacies, plan, asOf);
  if (records > most) {
    throw new SampleRefusal(
      `This program's demo has only ${withCommas(most)} different claims of type ncpdp.`,
    );
  }
  const reference = `${initial}X${String(controlNumberOf("837p", seed)).padStart(9, "0")}`;

  function chosenRequest(index: number, alternateId: string, choice: ClaimChoice): Transmitted {
    const like = choice.like ?? { seed, record: index + 1 };
    const fill = chosenFill(world, fillAt(like.seed, like.record - 1), choice);
    const billed = inventClaim(
      fill,
      companion,
      new Random(like.seed, plan, like.record - 1),
      choice.lines?.[0],
    );
    const claim = {
      ...(choice.frequency === VOID ? reversalOf(billed) : billed),
      alternateId: choice.claimId ?? alternateId,
    };
    const request = requestFor(fill, claim, companion);
    request.birthDate = choice.birthDate ?? request.birthDate;
    request.transactionCode =
      choice.frequency === VOID ? "B2" : choice.frequency === REPLACEMENT ? "B3" : "B1";
    const { cites } = companion;
    if (cites)
      Object.assign(FIELDS[cites].segment?.of === "claim" ? claim : request, { [cites]: choice.cites });
    return request;
  }

  /** Fills that were dispensed together share a transmission, unless one has a fault or a choice. */
  function* requests(): Generator<Transmitted> {
    let open: { request: Transmitted; visit?: number } | undefined;
    for (let index = 0; index < records; index++) {
      const alternateId = reference + String(index + 1).padStart(7, "0");
      const mistake = faultAt(index, options, PENDS, REJECTS);
      const choice = mistake ? undefined : options.choose?.(index);
      const fill = fillAt(seed, index);
      const random = new Random(seed, plan, index);
      const claim = Object.assign(inventClaim(fill, companion, random), { alternateId });
      const visit = mistake || choice ? undefined : fill.visit;
      if (visit !== undefined && visit === open?.visit) {
        open.request.claims.push(claim);
        continue;
      }
      if (open) yield adjusted(open.request);
      open = {
        request: choice ? chosenRequest(index, alternateId, choice) : requestFor(fill, claim, companion),
        visit,
      };
      mistake?.(open.request, claim, random);
    }
    if (open) yield adjusted(open.request);
  }

  function adjusted(request: Transmitted): Transmitted {
    companion.adjust?.(request, options);
    return request;
  }

  const { version, senderId, receiverId, trailerMessage } = companion;
  const header = {
    senderId,
    batchNumber: Number((BigInt(seed) * BATCH_STEP) % LAST_BATCH) + 1,
    createdOn: asOf,
    createdAt: "0600",
    fileType: options.mode === "test" ? "T" : "P",
    batchVersion: version === "51" ? "11" : "12",
    receiverId,
    trailerMessage,
  };
  return writeBatch(header, requests(), "\n");
}
