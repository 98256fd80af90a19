/** The browser, the command line and the server all take their limits from here. */
export const LIMITS = {
  /** Of a file as it is sent, and again once it is unpacked. */
  fileBytes: 2 * 1024 ** 3,
  /** How many times its packed size a file may grow, once past `freeBytes`. Real ones stay under 50. */
  growth: 200,
  freeBytes: 16 * 1024 ** 2,
  /** In characters. The longest segment that a guide allows is under a thousand. */
  segmentLength: 8192,
  /** In characters: a line of a fixed-width file, or a record of a labelled one. */
  lineLength: 8192,
  /** In characters: one record of an NCPDP batch. Four claims with every field at its longest have fewer. */
  transmissionLength: 32_768,
  /** In one X12 claim, or one level above it. Fifty lines with all that a guide allows have fewer. */
  claimSegments: 20_000,
  /** Interchanges of one file that are remembered, so that a later file cannot use their numbers. */
  interchanges: 100,
  /** Findings listed for one file. Counts, acknowledgments and pends are exact past it. */
  findings: 50_000,
  /** Findings listed for a cause that first shows after the list is full. */
  findingsOfLateCause: 20,
  /** Past this many causes, new ones are told apart by their code alone. */
  causes: 500,
} as const;
