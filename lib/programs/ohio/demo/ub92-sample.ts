import { type ClaimChoice, type SampleOptions, SampleRefusal } from "@/lib/core/demo";
import type { Batch } from "@/lib/core/synthetic/batch";
import type { SampleClaim } from "@/lib/core/synthetic/claim";
import { faultAt } from "@/lib/core/synthetic/faults";
import { addDays, toCompactDay } from "@/lib/core/values/day";
import { BATCH_HEADER, BATCH_TRAILER, FILE_HEADER, FILE_TRAILER } from "../ub92/layouts";
import { VERSION_5, VERSION_6 } from "../ub92/versions";
import { CONVENTIONS, providerNumberOf, writeClaim } from "./ub92-claim";

type Spoil = (claim: SampleClaim) => void;

const PENDS: readonly Spoil[] = [(claim) => (claim.birthDate = addDays(claim.birthDate, -3))];

const REJECTS: readonly Spoil[] = [
  (claim) => (claim.charge += 1000),
  (claim) => (claim.memberId = ""),
  (claim) => (claim.diagnoses = [""]),
];

/** Keeps a sample's visits away from those of the 837I of the same seed. */
const SEED_OFFSET = 125_000_000;

const LAST_SERIAL = 9_999_999;
const LAST_BATCH_NUMBER = 99;
const MOST_BATCHES = 9999;

const RECEIVER = { receiver: "ODJFS" };
const NONE_UNCOVERED = { accommodationsNonCovered: 0, ancillariesNonCovered: 0 };

const LINE_END = "\r\n";
const PIECE = 64 * 1024;

/**
 * Stays are a sample's 1st, 4th, 9th claims and so on, and each needs a batch of its own. The visits between two of
 * them share a hospital, so that even the largest sample has few enough batches for its trailer to count.
 */
function choiceAt(index: number, seed: number, choice: ClaimChoice | undefined): ClaimChoice {
  const like = choice?.like ?? { seed, record: index + 1 };
  const practice = choice?.lines ? 0 : (like.seed % MOST_BATCHES) + Math.floor(Math.sqrt(like.record));
  return { practice, ...choice, like: { ...like, seed: like.seed + SEED_OFFSET } };
}

/** An odd seed gives version 6, and an even one version 5. */
export function sampleUb92(
  options: SampleOptions,
  taxId: string,
  institutional: (options: SampleOptions) => Batch,
): Iterable<string> {
  const { records, seed, asOf, mode, choose } = options;
  const version = seed % 2 === 1 ? VERSION_6 : VERSION_5;
  const spoilAt = (index: number): Spoil | undefined => faultAt(index, options, PENDS, REJECTS);
  const { plan, claimAt } = institutional({
    ...options,
    pends: 0,
    rejects: 0,
    seed: seed + SEED_OFFSET,
    choose: (index) => choiceAt(index, seed, spoilAt(index) ? undefined : choose?.(index)),
  });
  const file = { count: 0, accommodations: 0, ancillaries: 0 };

  function* batches(): Iterable<string> {
    let index = 0;
    const next = (): SampleClaim | undefined => (index < records ? claimAt(index) : undefined);
    for (let claim = next(); claim;) {
      if (file.count === MOST_BATCHES)
        throw new SampleRefusal("The chosen claims need more batches than a trailer can count.");
      const { practice, placeOfService } = claim;
      const heading = { billType: `${placeOfService}1`, taxId: practice.taxId };
      const number = (file.count++ % LAST_BATCH_NUMBER) + 1;
      yield BATCH_HEADER.write({
        type: "10",
        ...heading,
        number,
        provider: providerNumberOf(claim),
        name: practice.name,
      });

      const batch = { count: 0, accommodations: 0, ancillaries: 0 };
      for (; claim?.practice === practice && claim.placeOfService === placeOfService; claim = next()) {
        spoilAt(index++)?.(claim);
        const written = writeClaim(claim, plan, version);
        batch.count++;
        batch.accommodations += written.accommodations;
        batch.ancillaries += written.ancillaries;
        yield* written.records;
      }
      yield BATCH_TRAILER.write({ type: "95", ...heading, ...RECEIVER, ...batch, ...NONE_UNCOVERED });
      file.accommodations += batch.accommodations;
      file.ancillaries += batch.ancillaries;
    }
  }

  function* pieces(): Iterable<string> {
    const header = FILE_HEADER.write({
      type: "01",
      submitter: taxId,
      receiverType: "D",
      ...RECEIVER,
      submitterName: plan.name,
      serial: seed % LAST_SERIAL || LAST_SERIAL,
      mode: mode === "test" ? "TEST" : "PROD",
      processedOn: toCompactDay(asOf),
      version: version.code,
    });
    let text = CONVENTIONS.planId.into(header, plan.id) + LINE_END;
    for (const record of batches()) {
      text += record + LINE_END;
      if (text.length < PIECE) continue;
      yield text;
      text = "";
    }
    yield (
      text +
      FILE_TRAILER.write({ type: "99", submitter: taxId, ...RECEIVER, ...file, ...NONE_UNCOVERED }) +
      LINE_END
    );
  }
  return pieces();
}
