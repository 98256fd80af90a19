import { loadDemo, loadProgram, PORTAL_PROGRAM_IDS, PROGRAM_IDS } from "..";

export const DEMOS = await Promise.all(
  PROGRAM_IDS.map(async (id) => ({ id, program: await loadProgram(id), demo: await loadDemo(id) })),
);

/** Each type of sample of each program. */
export const SAMPLES = DEMOS.flatMap((each) =>
  Object.keys(each.demo.samples).map((type) => ({ ...each, type })),
);

export const X12_SAMPLES = SAMPLES.filter(({ program, type }) =>
  program.fileTypes.some(({ id, source }) => id === type && source.format === "x12"),
);

export const CLAIM_SAMPLES = SAMPLES.filter(({ type }) => type.startsWith("837"));

/** The states that take the 837. */
export const X12_PORTAL_IDS = PORTAL_PROGRAM_IDS.filter((id) => CLAIM_SAMPLES.some((each) => each.id === id));
