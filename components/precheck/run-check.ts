import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { editsAwaitingPortal } from "@/lib/core/catalogue";
import { checkFile, type CheckProgress, FileCheck, HEAD_BYTES, statedMode } from "@/lib/core/check";
import type { Report } from "@/lib/core/edits/report";
import type { CheckContext } from "@/lib/core/file-type";
import type { Program } from "@/lib/core/program";
import { holdsClaims } from "@/lib/core/record-kinds";
import { clockIn, type Day } from "@/lib/core/values/day";
import { loadProgram } from "@/lib/programs";
import type { EarlierFile, EarlierFiles } from "@/lib/server/intake/earlier-files";
import { fetchJson } from "../shell/fetch-json";
import type { CheckRequest, CheckResult } from "./messages";
import { readBlob } from "./read-blob";

export async function runCheck(
  { file, setup }: CheckRequest,
  onProgress: (progress: CheckProgress) => void,
): Promise<CheckResult> {
  const { partner } = setup;
  const program = await loadProgram(setup.programId, setup.settings);
  const asOf = clockIn(program.timeZone, new Date()).day;
  const options = { asOf, fileName: file.name, size: file.size, plan: partner?.plan };
  const earlier = partner ? await earlierFiles(partner.id, program, file, options) : [];
  const earlierInterchanges = earlier.flatMap(({ interchanges }) => interchanges);
  const check = new FileCheck(program, { ...options, earlierInterchanges });
  const hash = partner && sha256.create();

  let bytes = 0;
  for await (const chunk of readBlob(file)) {
    // A refused file can still be submitted, so its hash must cover all of it.
    if (!check.refused) check.push(chunk);
    else if (!hash) break;
    hash?.update(chunk);
    bytes += chunk.length;
    onProgress({ ...check.progress(), bytes });
  }

  const checked = check.finish();
  const digest = hash ? bytesToHex(hash.digest()) : null;
  const duplicateOf = earlier.find((each) => each.sha256 === digest)?.id ?? null;
  // Only now is it known that the numbers that it seemed to repeat were its own.
  const { report, index } =
    duplicateOf && checked.report.verdict === "rejected"
      ? await checkFile(program, readBlob(file), options)
      : checked;
  return { report, index, sha256: digest, duplicateOf, awaiting: awaitingPortal(program, report, asOf) };
}

/** Asked for at each check, since the last file may have been sent a moment ago. */
async function earlierFiles(
  partnerId: string,
  program: Program,
  file: File,
  context: CheckContext,
): Promise<EarlierFile[]> {
  const mode = await statedMode(program, readBlob(file.slice(0, HEAD_BYTES)), context);
  // A worker's own address may be a blob's, against which no path resolves.
  const url = `${location.origin}/api/portal/plans/${encodeURIComponent(partnerId)}/earlier-files`;
  return (await fetchJson<EarlierFiles>(url))[mode];
}

/** The state's records bear on claims alone. */
function awaitingPortal(program: Program, { type, skipped }: Report, asOf: Day): CheckResult["awaiting"] {
  const wanting = skipped.filter((data) => holdsClaims(type) || data === "partners");
  return editsAwaitingPortal(program, wanting, asOf).map(({ code, title, needs }) => ({
    code,
    title,
    needs,
  }));
}
