// Measures `portico check` on 837s: beside its peers, and beside itself on longer and faultier files.
import { inTurns, measureCheck, measureNodeStart, measurePeer, measureScan } from "./measure.js";
import { MAIN, megabytesOf, withBadDates, withPends, writeSample } from "./samples.js";
import { inCode, inMegabytes, inMilliseconds, inSeconds, report } from "./table.js";

const FILES = [
  ...["hipaa", "arizona"].flatMap((program) => ["837p", "837i", "837d"].map((type) => ({ program, type }))),
  ...["illinois", "ohio", "tennessee"].map((program) => ({ program, type: "837p" })),
];

const MOST_OF_NODE_X12 = 0.8;
const MOST_MEGABYTES = 150;
const LONGER = { claims: 10, mostTime: 11, mostMemory: 1.5 };
const MOST_WITH_ERRORS = 3;
const SMALL = { claims: 25, mostOfNodeStart: 3 };

async function besideNodeStart(options) {
  const rows = [];
  for (const program of ["hipaa", MAIN.program]) {
    const file = writeSample({ ...MAIN, program, records: SMALL.claims }, options);
    const { check, node } = await inTurns(options.runs, {
      check: () => measureCheck(file),
      node: measureNodeStart,
    });
    const [cpu, elapsed] = [check.seconds / node.seconds, check.elapsed / node.elapsed];
    rows.push({
      Program: inCode(program),
      Check: inMilliseconds(check.seconds),
      "Node's start": inMilliseconds(node.seconds),
      Ratio: cpu.toFixed(2),
      "Ratio by the clock": elapsed.toFixed(2),
      met: Math.max(cpu, elapsed) <= SMALL.mostOfNodeStart,
    });
  }
  return report(
    `A file of ${SMALL.claims} claims: at most ${SMALL.mostOfNodeStart} times Node's start`,
    rows,
  );
}

async function besideNodeX12(options) {
  const rows = [];
  for (const { program, type } of FILES) {
    const file = writeSample({ program, type, records: options.claims }, options);
    const { check, peer, scan } = await inTurns(options.runs, {
      check: () => measureCheck(file),
      peer: () => measurePeer("node-x12", file),
      scan: () => measureScan(file),
    });
    const ratio = check.seconds / peer.seconds;
    rows.push({
      Program: inCode(program),
      Type: type.toUpperCase(),
      File: inMegabytes(megabytesOf(file)),
      Check: inSeconds(check.seconds),
      "node-x12": inSeconds(peer.seconds),
      Ratio: ratio.toFixed(2),
      "Bare scan": inSeconds(scan.seconds),
      "Times the scan": (check.seconds / scan.seconds).toFixed(1),
      Memory: inMegabytes(check.megabytes),
      met: ratio <= MOST_OF_NODE_X12 && check.megabytes <= MOST_MEGABYTES,
    });
  }
  return report(
    `A clean file: at most ${MOST_OF_NODE_X12} of node-x12's time, and ${MOST_MEGABYTES} MB`,
    rows,
  );
}

async function besideCleanFile(options) {
  const records = options.claims;
  const clean = writeSample({ ...MAIN, records }, options);
  const faulty = (title, file) => ({ title, file, mostTime: MOST_WITH_ERRORS });
  const others = [
    {
      ...LONGER,
      title: `${LONGER.claims} times the claims`,
      file: writeSample({ ...MAIN, records: records * LONGER.claims, name: "longer" }, options),
    },
    faulty(
      "An edit rejects every claim",
      writeSample({ ...MAIN, records, rejects: records, name: "rejects" }, options),
    ),
    faulty("Every claim pends", withPends(clean)),
    faulty("Every claim has a syntax fault", withBadDates(clean)),
  ];
  const { check, peer, ...byTitle } = await inTurns(options.runs, {
    check: () => measureCheck(clean),
    peer: () => measurePeer("x12-parser", clean),
    ...Object.fromEntries(others.map(({ title, file }) => [title, () => measureCheck(file)])),
  });

  const rowOf = (title, { seconds, megabytes }, target, holds) => {
    const [time, memory] = [seconds / check.seconds, megabytes / check.megabytes];
    return {
      Run: title,
      Time: inSeconds(seconds),
      "Times clean": time.toFixed(2),
      Memory: inMegabytes(megabytes),
      "Times clean's memory": memory.toFixed(2),
      Target: target,
      met: holds(time, memory),
    };
  };
  return report(`Beside the clean ${MAIN.type.toUpperCase()} of ${MAIN.program}`, [
    rowOf("Clean", check, `${MOST_MEGABYTES} MB`, () => check.megabytes <= MOST_MEGABYTES),
    ...others.map(({ title, mostTime, mostMemory }) =>
      rowOf(
        title,
        byTitle[title],
        mostMemory ? `${mostTime}, and ${mostMemory} in memory` : mostTime,
        (time, memory) => time <= mostTime && memory <= (mostMemory ?? Infinity),
      ),
    ),
    rowOf("x12-parser splits the clean file", peer, "At least 1", (time) => time >= 1),
  ]);
}

/** Says whether every target was met. */
export async function benchCheck(options) {
  console.log(`\nChecking ${options.claims} claims: CPU time, median of ${options.runs}`);
  // The small file goes first, since starting a process takes longer once this one has grown.
  const met = [await besideNodeStart(options), await besideNodeX12(options), await besideCleanFile(options)];
  return met.every(Boolean);
}
