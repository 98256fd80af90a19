import { type SampleOptions, SampleRefusal } from "@/lib/core/demo";
import type { Batch } from "@/lib/core/synthetic/batch";
import type { SampleClaim } from "@/lib/core/synthetic/claim";
import { faultAt } from "@/lib/core/synthetic/faults";
import type { Practice } from "@/lib/core/synthetic/world";
import { addDays, toCompactDay } from "@/lib/core/values/day";
import { withCommas } from "@/lib/core/values/words";
import { BATCH_HEADER, BATCH_TRAILER, FILE_HEADER, FILE_TRAILER, MEDICAID } from "../nsf/layouts";
import { DEFAULT_SETTINGS } from "../settings";
import { claimRecords, numberOf } from "./nsf-claim";

type Spoil = (claim: SampleClaim) => void;

const PENDS: readonly Spoil[] = [(claim) => (claim.birthDate = addDays(claim.birthDate, -3))];

const REJECTS: readonly Spoil[] = [
  (claim) => (claim.diagnoses = [""]),
  (claim) => (claim.memberId = claim.memberId.slice(1)),
  (claim) =>
    (claim.lines = claim.lines.map((line, at) => (at === 0 ? { ...line, day: "0000-00-00" } : line))),
];

/** Keeps a sample's visits away from those of the 837P of the same seed. */
const SEED_OFFSET = 125_000_000;

/** The trailer counts four digits of batches and seven of records. */
const MOST_BATCHES = 9999;
const MOST_CLAIMS = 1_000_000;
const LAST_SERIAL = 999_999;

const LINE_END = "\r\n";
const PIECE = 64 * 1024;

/**
 * The file's batches, each as its claims' indexes. Claims keep their order while each could have a batch of its own.
 * Those of a larger file are sorted by provider, that many at a time.
 */
function* batchesOf(records: number, claimAt: (index: number) => SampleClaim): Iterable<number[]> {
  for (let first = 0; first < records; first += MOST_BATCHES) {
    const batches: number[][] = [];
    const open = new Map<Practice, number[]>();
    for (let index = first; index < Math.min(records, first + MOST_BATCHES); index++) {
      const { practice } = claimAt(index);
      if (!open.has(practice)) {
        if (records <= MOST_BATCHES) open.clear();
        batches.push([]);
        open.set(practice, batches.at(-1)!);
      }
      open.get(practice)!.push(index);
    }
    yield* batches;
  }
}

export function sampleNsf(
  options: SampleOptions,
  professional: (options: SampleOptions) => Batch,
): Iterable<string> {
  const { records, seed, asOf, mode, choose } = options;
  if (records === 0)
    throw new SampleRefusal("An NSF file without claims is rejected, so it needs at least one.");
  if (records > MOST_CLAIMS) {
    throw new SampleRefusal(
      `The trailer's record count has seven digits, so a sample has at most ${withCommas(MOST_CLAIMS)} claims.`,
    );
  }
  const spoilAt = (index: number): Spoil | undefined => faultAt(index, options, PENDS, REJECTS);
  const { plan, claimAt } = professional({
    ...options,
    pends: 0,
    rejects: 0,
    seed: seed + SEED_OFFSET,
    choose(index) {
      const choice = spoilAt(index) ? undefined : choose?.(index);
      return choice?.like
        ? { ...choice, like: { ...choice.like, seed: choice.like.seed + SEED_OFFSET } }
        : choice;
    },
  });
  const parties = { submitterId: plan.id, receiverId: DEFAULT_SETTINGS.receiverId };
  const file = { batches: 0, claims: records, lines: 0, records: 0, charge: 0 };

  function* batch(indexes: readonly number[]): Iterable<string> {
    const { practice } = claimAt(indexes[0]!);
    const provider = numberOf(practice);
    const heading = { emcId: provider, batchType: "100", number: ++file.batches, taxId: practice.taxId };
    const totals = { claims: indexes.length, lines: 0, records: 2, charge: 0 };
    yield BATCH_HEADER.record({ ...heading, provider, organization: practice.name }) + LINE_END;
    for (const index of indexes) {
      const claim = claimAt(index);
      spoilAt(index)?.(claim);
      const written = claimRecords(claim, plan);
      totals.lines += claim.lines.length;
      totals.records += written.length;
      totals.charge += claim.charge;
      yield written.join(LINE_END) + LINE_END;
    }
    yield BATCH_TRAILER.record({ ...heading, ...totals }) + LINE_END;
    for (const key of ["lines", "records", "charge"] as const) file[key] += totals[key];
  }

  function* pieces(): Iterable<string> {
    let text =
      FILE_HEADER.record({
        ...parties,
        submissionType: "DISK",
        serial: String(seed % LAST_SERIAL || LAST_SERIAL).padStart(6, "0"),
        submitterName: plan.name,
        createdOn: toCompactDay(asOf),
        createdAt: "090000",
        receiverType: MEDICAID,
        version: "00301",
        localVersion: "00301",
        mode: mode === "test" ? "TEST" : "PROD",
      }) + LINE_END;
    for (const indexes of batchesOf(records, claimAt)) {
      for (const piece of batch(indexes)) {
        text += piece;
        if (text.length < PIECE) continue;
        yield text;
        text = "";
      }
    }
    yield text + FILE_TRAILER.record({ ...parties, ...file }) + LINE_END;
  }
  return pieces();
}
