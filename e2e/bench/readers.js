// Measures the readers of other formats than X12, beside x12-parser's speed on an 837.
import { execFileSync } from "node:child_process";
import { measureCheck, measurePeer, summarize } from "./measure.js";
import { megabytesOf, writeSample } from "./samples.js";
import { inCode, inMegabytes, report } from "./table.js";

/** `records` for each claim of the 837 make a file of about its size. With `keyed`, each line is a duplicate key. */
const FILES = [
  { program: "new-york", type: "health-home", records: 3 },
  { program: "hawaii", type: "hawaii-encounter", records: 0.9, keyed: true },
  { program: "ohio", type: "pcp", records: 6 },
  { program: "ohio", type: "screening", records: 2.5 },
  { program: "ohio", type: "case-management", records: 4 },
  { program: "arizona", type: "ncpdp", records: 2 },
  { program: "ohio", type: "nsf", records: 0.4 },
  { program: "ohio", type: "ub92", records: 0.5 },
];

/** Memory is taken again with a file this many times as long. */
const LONGER = 3;
const BYTES_A_KEY = 32;
/** The garbage collector's young space grows by up to this much in a longer run. */
const SLACK_MEGABYTES = 16;

const linesOf = ({ path }) => parseInt(execFileSync("wc", ["-l", path], { encoding: "utf8" }));

function measureReader({ program, type, records, keyed }, options) {
  const count = Math.round(records * options.claims);
  const keysOf = (file) => (keyed ? linesOf(file) : 0);
  const file = writeSample({ program, type, records: count }, options);
  const [size, fewerKeys] = [megabytesOf(file), keysOf(file)];
  const check = summarize(Array.from({ length: options.runs }, () => measureCheck(file)));

  const longerFile = writeSample({ program, type, records: count * LONGER }, options);
  const longer = measureCheck(longerFile).megabytes;
  const allowed = check.megabytes + SLACK_MEGABYTES + ((keysOf(longerFile) - fewerKeys) * BYTES_A_KEY) / 1e6;
  return { size, speed: size / check.seconds, peak: check.megabytes, longer, flat: longer <= allowed };
}

/** Says whether every target was met. */
export function benchReaders(options) {
  console.log(`\nOther formats: megabytes for each CPU second, median of ${options.runs}`);
  const peerFile = writeSample(
    { program: "hipaa", type: "837p", records: options.claims, name: "peer" },
    options,
  );

  // The peer runs beside each reader, so that a slow spell of the machine falls on both.
  const peers = [];
  const readers = FILES.map((file) => {
    peers.push(measurePeer("x12-parser", peerFile));
    return { ...file, ...measureReader(file, options) };
  });
  const peerSpeed = megabytesOf(peerFile) / summarize(peers).seconds;
  const rows = readers.map(({ program, type, size, speed, peak, longer, flat }) => ({
    Program: inCode(program),
    Type: inCode(type),
    File: inMegabytes(size),
    "MB a second": speed.toFixed(1),
    Memory: inMegabytes(peak),
    [`At ${LONGER} times the length`]: inMegabytes(longer),
    met: speed >= peerSpeed && flat,
  }));
  return report(`At least x12-parser's ${peerSpeed.toFixed(1)} MB a second, in flat memory`, rows);
}
