import type { Settings } from "../program";
import { countSetting } from "../settings";

/** What a partner's test files of one type must show. A limit that is null does not apply. */
export interface TestingTerms {
  /** How many must count. */
  files: number;
  leastRecords: number;
  mostRecords: number | null;
  filesPerDay: number | null;
  /** How old a claim's service may be on the day of its file. */
  claimMonths: number | null;
  percentPassing: number;
  /** Of the claims that passed. */
  percentDenied: number;
  /** The title of the state's document. Null where it gives no terms, and these are ours. */
  source: string | null;
}

/** How a new partner earns production, for each file type apart. */
export interface TestingRule {
  termsFor(type: string): TestingTerms;
  defaults: TestingSettings;
  /** Edits whose denials are held against the share that passes, as a pend is, and not against the denial rate. */
  preProcessingEdits: readonly string[];
}

/** Ours, for a state that asks for testing and gives no figures. 0 lifts a limit. */
const DEFAULT_SETTINGS = {
  testFiles: "1",
  testLeastRecords: "1",
  testMostRecords: "0",
  testFilesPerDay: "0",
  testClaimMonths: "0",
  testPercentPassing: "90",
  testPercentDenied: "10",
};

export type TestingSettings = typeof DEFAULT_SETTINGS;

/** The terms that a state has published, and the types that they are for. */
interface Published extends Pick<TestingRule, "preProcessingEdits"> {
  source: string;
  types: readonly string[];
  defaults: TestingSettings;
}

/** Where a state has published terms, the settings change those, and its other types keep ours. */
export function testingRule(given: Settings, published?: Published): TestingRule {
  const defaults = published?.defaults ?? DEFAULT_SETTINGS;
  const set = termsOf({ ...defaults, ...given }, published?.source ?? null);
  const ours = termsOf(DEFAULT_SETTINGS, null);
  return {
    defaults,
    termsFor: (type) => (!published || published.types.includes(type) ? set : ours),
    preProcessingEdits: published?.preProcessingEdits ?? [],
  };
}

function termsOf(settings: TestingSettings, source: string | null): TestingTerms {
  const count = (name: keyof TestingSettings): number => countSetting(settings, name);
  const percent = (name: keyof TestingSettings): number => {
    if (count(name) > 100) throw new Error(`The setting ${name} must be at most 100, but is ${count(name)}`);
    return count(name);
  };
  const terms = {
    files: Math.max(1, count("testFiles")),
    leastRecords: Math.max(1, count("testLeastRecords")),
    mostRecords: count("testMostRecords") || null,
    filesPerDay: count("testFilesPerDay") || null,
    claimMonths: count("testClaimMonths") || null,
    percentPassing: percent("testPercentPassing"),
    percentDenied: percent("testPercentDenied"),
    source,
  };
  if (terms.leastRecords > (terms.mostRecords ?? Infinity))
    throw new Error("The setting testMostRecords must be 0, or at least testLeastRecords");
  return terms;
}
