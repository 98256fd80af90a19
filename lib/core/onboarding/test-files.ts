import { recordNoun } from "../record-kinds";
import { addMonths, clockIn, type Day, formatDay } from "../values/day";
import { countOf, withCommas } from "../values/words";
import type { TestingTerms } from "./rule";
import { type FileStep, requirementsOf, sizeOf, type TypeStep } from "./steps";

/** How a test file fared when it was processed. A later correction online changes none of it. */
export interface TestResult {
  /** Neither it nor a batch of it was rejected. */
  sound: boolean;
  records: number;
  /** Neither rejected, pended, nor denied by one of the `preProcessingEdits`. */
  passed: number;
  /** By the state. The plan's own denials are no fault of the file. */
  denied: number;
  /** Its earliest date of service. */
  oldest: Day | null;
  /** How many of its claims were in an earlier file that was not set aside. */
  repeated: number;
}

export interface TestFile extends TestResult {
  sentAt: string;
}

export interface Shortfall {
  step: FileStep;
  message: string;
  waived: boolean;
}

export interface Judgment {
  /** In the program's time zone. */
  day: Day;
  counted: boolean;
  shortfalls: Shortfall[];
}

/** The ledger forgets such a file, so that its claims can be sent again. */
export function isSetAside(result: TestResult, terms: TestingTerms): boolean {
  return !result.sound || result.passed < leastPassing(result, terms);
}

function leastPassing({ records }: TestResult, { percentPassing }: TestingTerms): number {
  return Math.ceil((records * percentPassing) / 100);
}

/** Cut off at a tenth, toward the side that fails, so that no miss reads as the threshold itself. */
function share(part: number, whole: number, round: (value: number) => number): string {
  return `${round((part * 1000) / whole) / 10}%`;
}

/** Judges a partner's files of one type, which must be in order of receipt. */
export function judgeTestFiles<File extends TestFile>(
  files: readonly File[],
  { type, terms, timeZone }: { type: string; terms: TestingTerms; timeZone: string },
  waived: readonly TypeStep[] = [],
): (File & Judgment)[] {
  const steps = requirementsOf(type, terms).flatMap(({ step }) => (step === "files" ? [] : step));
  const sentOn = new Map<Day, number>();
  return files.map((file) => {
    const { day } = clockIn(timeZone, new Date(file.sentAt));
    const place = (sentOn.get(day) ?? 0) + 1;
    sentOn.set(day, place);
    const faults = faultsOf(file, type, terms, day, place);
    const shortfalls = steps.flatMap((step) => {
      const message = faults[step];
      return message ? { step, message, waived: waived.includes(step) } : [];
    });
    return { ...file, day, shortfalls, counted: shortfalls.every((each) => each.waived) };
  });
}

function faultsOf(
  file: TestFile,
  type: string,
  terms: TestingTerms,
  day: Day,
  place: number,
): Partial<Record<FileStep, string | false>> {
  const { records, passed, denied, oldest, repeated } = file;
  const noun = recordNoun(type);
  const pace =
    place > (terms.filesPerDay ?? Infinity) &&
    `It was file ${place} of this type on ${formatDay(day)}, and the limit is ${terms.filesPerDay} a day.`;
  // The counts of a file that was not read through say nothing more.
  if (!file.sound) return { syntax: "The file, or a batch in it, was rejected whole.", pace };

  const earliest = addMonths(day, -(terms.claimMonths ?? 0));
  const mostDenied = Math.floor((passed * terms.percentDenied) / 100);
  return {
    pace,
    size:
      (records < terms.leastRecords || records > (terms.mostRecords ?? Infinity)) &&
      `It has ${countOf(records, noun)}, and needs ${sizeOf(type, terms)}.`,
    passing:
      passed < leastPassing(file, terms) &&
      `${withCommas(passed)} of ${countOf(records, noun)} passed (${share(passed, records, Math.floor)}), and ${terms.percentPassing}% is ${withCommas(leastPassing(file, terms))}.`,
    age:
      oldest !== null &&
      oldest < earliest &&
      `Its oldest service is of ${formatDay(oldest)}, and none may be before ${formatDay(earliest)}.`,
    independence:
      repeated > 0 &&
      `${withCommas(repeated)} of its claims ${repeated === 1 ? "was" : "were"} in an earlier test file that passed.`,
    denials:
      denied > mostDenied &&
      `The state denied ${withCommas(denied)} of the ${withCommas(passed)} that passed (${share(denied, passed, Math.ceil)}), and ${terms.percentDenied}% allows ${withCommas(mostDenied)}.`,
  };
}
