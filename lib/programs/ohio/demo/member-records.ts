import { nth } from "@/lib/core/synthetic/random";
import { CASE_MANAGEMENT, PCP, SCREENING, writeSpan } from "../members/layouts";
import { OTHER_CONDITION, PAYMENT_ARRANGEMENTS, REASONS } from "../members/tables";
import { RECORDS_OF_SEED, type Scene } from "./member-scene";

/** `fault` counts the file's faulty records, whose kinds take turns. The file alone shows each kind. */
export type RecordMaker = (scene: Scene, index: number, fault: number | undefined) => string;

/** Conditions that anyone can have. With 3,000 members, there are enough for every seed to have pairs of its own. */
const LASTING = "03 04 05 06 07 08 09 10 11 12 14 15 16 17 18 19 20 21 22 23 24 26 28 33".split(" ");
const OTHERS = ["Chronic pain", "Sleep apnea", "Frequent falls", "Recovery from surgery"];
const REASON_CODES = [...REASONS.keys()];
const PAYMENTS = [...PAYMENT_ARRANGEMENTS.keys()];
const NO_SUCH_DAY = "02/30/2015";

/** Condition tracking IDs have six digits, and those below this are the lasting conditions' own codes. */
const FIRST_OTHER_ID = 100;
const OTHER_IDS = 999_883;
const MOST_ROUNDS = 2003;

function spoiled<Values>(
  values: Values,
  fault: number | undefined,
  kinds: readonly Partial<NoInfer<Values>>[],
): Values {
  return fault === undefined ? values : { ...values, ...nth(kinds, fault) };
}

export const pcpRecord: RecordMaker = (scene, index, fault) => {
  const { random, planId } = scene;
  const { memberId } = scene.turnOf(index).enrollee;
  const status = random.chance(4) ? "0" : random.pick(["1", "2", "2"]);
  const providerId = status === "0" ? "" : random.pick(scene.physicians);
  const month = nth(scene.months, Math.floor(index / scene.enrollees.length));
  const values = { month, planId, memberId, status, providerId, payment: random.pick(PAYMENTS) };
  return PCP.write(
    spoiled(values, fault, [
      { memberId: memberId.slice(1) },
      { status: "1", providerId: "" },
      { payment: "4" },
    ]),
  );
};

type ScreeningTexts = Parameters<typeof SCREENING.write>[0];

export const screeningRecord: RecordMaker = (scene, index, fault) => {
  const { random, planId, days } = scene;
  const { enrollee } = scene.turnOf(index);
  const day = random.between(0, days.length - 1);
  const opening = { ...enrollee, planId, screeningDate: days[day], screenedBy: random.pick(["01", "02"]) };
  if (fault === undefined && random.chance(12)) {
    return SCREENING.write({
      ...opening,
      screeningCompleted: "F",
      screeningReason: random.pick(REASON_CODES),
    });
  }

  const conditions = [
    ...new Set([random.pick(LASTING), ...(random.chance(30) ? [random.pick(LASTING)] : [])]),
  ]
    .sort()
    .join();
  const assessed = random.chance(70);
  const values: ScreeningTexts = {
    ...opening,
    screeningCompleted: "T",
    assistance: random.chance(10) ? "01" : "",
    screeningConditions: conditions,
    assessmentCompleted: assessed ? "T" : "",
    assessmentDate: assessed ? days[random.between(day, days.length - 1)] : "",
    assessmentConditions: assessed && random.chance(80) ? conditions : "",
  };
  return SCREENING.write(
    spoiled(values, fault, [
      { screeningDate: NO_SUCH_DAY },
      { screeningConditions: "25" },
      { screeningReason: "05" },
    ]),
  );
};

/**
 * A member can have only one span of a condition at a time, whatever files came before. So a seed's first records
 * have pairs of member and condition that are its own, and the rest have an other condition that names the seed.
 */
export const caseManagementRecord: RecordMaker = (scene, index, fault) => {
  const { random, planId, days, seed } = scene;
  const { enrollee, position, round } = scene.turnOf(index);
  const lasting =
    index < RECORDS_OF_SEED && round < LASTING.length ? nth(LASTING, position + round) : undefined;
  const day = random.between(1, days.length - 1);
  const span = {
    id: lasting ?? String(FIRST_OTHER_ID + (((seed % OTHER_IDS) * MOST_ROUNDS + round) % OTHER_IDS)),
    action: "A",
    condition: lasting ?? OTHER_CONDITION,
    description: lasting ? "" : `${random.pick(OTHERS)}, care plan ${seed}-${round}`,
    from: days[day],
    to: random.chance(25) ? days[random.between(day, days.length - 1)] : "",
  };
  const spans = [writeSpan(spoiled(span, fault, [{ to: days[0] }, { action: "X" }, { from: NO_SUCH_DAY }]))];
  return CASE_MANAGEMENT.write({ ...enrollee, planId, spans });
};
