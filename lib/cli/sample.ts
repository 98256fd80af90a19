import { parseArgs } from "node:util";
import { type SampleOptions, SampleRefusal } from "@/lib/core/demo";
import { asSent } from "@/lib/core/synthetic/as-sent";
import { EARLIEST_SAMPLE_DAY, MOST_SAMPLE_RECORDS } from "@/lib/core/synthetic/schedule";
import { clockIn } from "@/lib/core/values/day";
import { loadDemo, loadProgram } from "@/lib/programs";
import { dayOption, programOption, wholeNumber } from "./options";
import { print } from "./print";
import { UsageError } from "./usage-error";

/** The file that a command line asks for, in pieces. */
export async function sampleFor(args: string[]): Promise<Iterable<string | Uint8Array>> {
  const { values } = parseArgs({
    args,
    options: {
      program: { type: "string" },
      type: { type: "string" },
      records: { type: "string", default: "25" },
      pends: { type: "string", default: "0" },
      rejects: { type: "string", default: "0" },
      seed: { type: "string", default: "1" },
      "as-of": { type: "string" },
      test: { type: "boolean", default: false },
    },
  });
  if (values.program === undefined || values.type === undefined) {
    throw new UsageError("Give a program and a type: portico sample --program ID --type TYPE.");
  }
  const program = programOption(values.program);

  const range = { min: 0, max: MOST_SAMPLE_RECORDS };
  const records = wholeNumber("--records", values.records, range);
  const pends = wholeNumber("--pends", values.pends, range);
  const rejects = wholeNumber("--rejects", values.rejects, range);
  if (pends + rejects > records) {
    throw new UsageError(`--pends and --rejects add up to ${pends + rejects}, but --records is ${records}.`);
  }
  const seed = wholeNumber("--seed", values.seed, { min: 0, max: Number.MAX_SAFE_INTEGER });

  const asOf =
    values["as-of"] === undefined
      ? clockIn((await loadProgram(program)).timeZone, new Date()).day
      : dayOption("--as-of", values["as-of"]);
  if (asOf < EARLIEST_SAMPLE_DAY) {
    throw new UsageError(`--as-of must be ${EARLIEST_SAMPLE_DAY} or later, since samples use ICD-10.`);
  }

  const { samples, sampleName } = await loadDemo(program);
  const sample = new Map(Object.entries(samples)).get(values.type);
  if (!sample) {
    const types = Object.keys(samples).join(", ");
    throw new UsageError(`The program ${program} has no sample of type "${values.type}". It has: ${types}.`);
  }
  const options: SampleOptions = {
    records,
    pends,
    rejects,
    seed,
    asOf,
    mode: values.test ? "test" : "production",
  };
  try {
    return asSent(sampleName(values.type, options), sample(options), asOf);
  } catch (error) {
    throw error instanceof SampleRefusal ? new UsageError(error.message) : error;
  }
}

export async function run(args: string[]): Promise<number> {
  await print(await sampleFor(args));
  return 0;
}
