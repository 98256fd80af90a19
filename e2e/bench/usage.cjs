// Preloaded into each measured process: reports its CPU time, all threads included, and its peak memory.
// As a module, it would add the start of Node's module loader to every time, Node's own among them.
const { readFileSync, writeSync } = process.getBuiltinModule("node:fs");

const REPORT_DESCRIPTOR = 3;

/** On Linux, `maxRSS` starts from the memory of the parent. */
function peakKilobytes() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "latin1"))[1]);
}

process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  writeSync(
    REPORT_DESCRIPTOR,
    JSON.stringify({ seconds: (user + system) / 1e6, megabytes: peakKilobytes() / 1024 }),
  );
});
