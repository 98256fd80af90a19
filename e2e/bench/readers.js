// Measures the readers of other formats than X12, beside x12-parser's speed on an 837.
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { measureCheck, measurePeer, summarize, writeSample } from "./measure.js";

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

const megabytesOf = (path) => statSync(path).size / 1e6;

/** Not read here, since a child's peak memory starts from its parent's. */
const linesOf = (path) => parseInt(execFileSync("wc", ["-l", path], { encoding: "utf8" }));

function measureReader({ program, type, records, keyed }, { claims, runs, folder }) {
  const path = join(folder, "records.txt");
  const count = Math.round(records * claims);
  const keys = () => (keyed ? linesOf(path) : 0);
  writeSample(program, type, count, path);
  const [size, fewerKeys] = [megabytesOf(path), keys()];
  const check = summarize(Array.from({ length: runs }, () => measureCheck(program, path, count)));

  writeSample(program, type, count * LONGER, path);
  const longer = measureCheck(program, path, count * LONGER).megabytes;
  const allowed = check.megabytes + SLACK_MEGABYTES + ((keys() - fewerKeys) * BYTES_A_KEY) / 1e6;
  return { size, speed: size / check.seconds, peak: check.megabytes, longer, flat: longer <= allowed };
}

/** Says whether every target was met. */
export function benchReaders(options) {
  const { claims, runs, folder } = options;
  console.log(`\nOther formats: megabytes for each CPU second, median of ${runs}`);
  const peerFile = join(folder, "claims.x12");
  writeSample("hipaa", "837p", claims, peerFile);

  // The peer runs beside each reader, so that a slow spell of the machine falls on both.
  const peers = [];
  const readers = FILES.map((file) => {
    peers.push(measurePeer(peerFile, claims));
    return measureReader(file, options);
  });
  const peerSpeed = megabytesOf(peerFile) / summarize(peers).seconds;
  const rows = readers.map(({ size, speed, peak, longer, flat }, index) => [
    `${FILES[index].program} ${FILES[index].type}`,
    {
      "file MB": Math.round(size),
      "check MB/s": +speed.toFixed(1),
      "x12-parser MB/s": +peerSpeed.toFixed(1),
      "peak MB": Math.round(peak),
      [`at ${LONGER} times`]: Math.round(longer),
      met: speed >= peerSpeed && flat,
    },
  ]);
  console.table(Object.fromEntries(rows));
  return rows.every(([, { met }]) => met);
}
