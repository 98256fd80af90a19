import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { editsAwaitingPortal } from "@/lib/core/catalogue";
import { checkFile, FileCheck, HEAD_BYTES, statedMode } from "@/lib/core/check";
import type { Finding } from "@/lib/core/edits/finding";
import type { Report } from "@/lib/core/edits/report";
import type { CheckContext } from "@/lib/core/file-type";
import type { Program } from "@/lib/core/program";
import { holdsClaims } from "@/lib/core/record-kinds";
import type { Naming } from "@/lib/core/sheet-forms/form";
import { isSpreadsheet } from "@/lib/core/sheet-forms/signs";
import { clockIn, type Day } from "@/lib/core/values/day";
import { loadProgram } from "@/lib/programs";
import type { EarlierFiles } from "@/lib/server/intake/earlier-files";
import { fetchJson } from "../shell/fetch-json";
import type {
  CheckRequest,
  CheckResult,
  Ending,
  Made,
  MakingProgress,
  Progress,
  Unconverted,
} from "./messages";
import { readBlob } from "./read-blob";

const NO_FILES: EarlierFiles = { test: [], production: [] };

/** Checks the chosen file, or the one that a spreadsheet or a repair makes of it. */
export async function runCheck(
  request: CheckRequest,
  onProgress: (progress: Progress) => void,
): Promise<Ending> {
  const { file, setup, namesMade = [] } = request;
  const { partner } = setup;
  const program = await loadProgram(setup.programId, setup.settings);
  const context = { asOf: clockIn(program.timeZone, new Date()).day, plan: partner?.plan };
  const earlier = partner ? await earlierFiles(partner.id) : NO_FILES;

  const sent = earlier.production.map(({ name }) => name);
  const naming = { ...context, taken: [...sent, ...namesMade] };
  const made = await make(request, program, naming, (making) => onProgress({ making }));
  if (made && "outcome" in made) return { unconverted: made };
  const result = await checkLocal(made?.file ?? file, program, context, earlier, onProgress);
  if (!made) return { result };

  const { cellOf, ...plain } = made;
  const findings = result.report.findings.map((finding) => ({ ...finding, cell: cellOf?.(finding) }));
  return { result: { ...result, report: { ...result.report, findings }, made: plain, repair: undefined } };
}

/** What reads spreadsheets is loaded only for one. */
async function make(
  request: CheckRequest,
  program: Program,
  naming: Naming,
  onProgress: (progress: MakingProgress) => void,
): Promise<Made | Unconverted | undefined> {
  const { file, choices } = request;
  const head = await headOf(file);
  if (isSpreadsheet(head, program.fileTypes))
    return (await import("./convert-sheet")).convertSheet(request, program, naming, onProgress);
  const repair = choices.repair && (await checkFile(program, [head], naming)).fileType?.repair;
  return repair && (await import("./repair-file")).repairFile(file, repair, onProgress);
}

async function checkLocal(
  file: File,
  program: Program,
  context: CheckContext,
  byMode: EarlierFiles,
  onProgress: (progress: Progress) => void,
): Promise<CheckResult> {
  const options = { ...context, fileName: file.name, size: file.size };
  const earlier = context.plan ? byMode[await statedMode(program, readBlob(file), options)] : [];
  const earlierInterchanges = earlier.flatMap(({ interchanges }) => interchanges);
  let mendable = 0;
  function finding(found: Finding): void {
    if (check.fileType?.repair?.mends(found)) mendable++;
  }
  const check = new FileCheck(program, { ...options, earlierInterchanges, listener: { finding } });
  const hash = context.plan && sha256.create();

  let bytes = 0;
  for await (const chunk of readBlob(file)) {
    // A refused file can still be submitted, so its hash must cover all of it.
    if (!check.refused) check.push(chunk);
    else if (!hash) break;
    hash?.update(chunk);
    bytes += chunk.length;
    onProgress({ progress: { ...check.progress(), bytes, size: file.size } });
  }

  const checked = check.finish();
  const digest = hash ? bytesToHex(hash.digest()) : null;
  const duplicateOf = earlier.find((each) => each.sha256 === digest)?.id ?? null;
  // Only now is it known that the numbers that it seemed to repeat were its own.
  const { report, index } =
    duplicateOf && checked.report.verdict === "rejected"
      ? await checkFile(program, readBlob(file), options)
      : checked;
  const { repair, tracking } = checked.fileType ?? {};
  return {
    report,
    index,
    sha256: digest,
    duplicateOf,
    awaiting: awaitingPortal(program, report, context.asOf),
    repair: repair && mendable > 0 ? { action: repair.action, offer: repair.offer(mendable) } : undefined,
    fileOfRecord: tracking?.fileOfRecord ?? false,
  };
}

async function headOf(file: File): Promise<Uint8Array> {
  for await (const head of readBlob(file.slice(0, HEAD_BYTES))) return head;
  return new Uint8Array(0);
}

/** Asked for at each check, since the last file may have been sent a moment ago. */
function earlierFiles(partnerId: string): Promise<EarlierFiles> {
  // A worker's own address may be a blob's, against which no path resolves.
  return fetchJson(`${location.origin}/api/portal/plans/${encodeURIComponent(partnerId)}/earlier-files`);
}

/** The state's records bear on claims and on tracked records, each by its own edits. */
function awaitingPortal(program: Program, { type, skipped }: Report, asOf: Day): CheckResult["awaiting"] {
  const tracked = program.fileTypes.filter(({ tracking }) => tracking);
  const own = tracked.find(({ id }) => id === type);
  const wanting = skipped.filter((data) => own || holdsClaims(type) || data === "partners");
  const fileTypes = own ? [own] : program.fileTypes.filter((each) => !tracked.includes(each));
  const rules = { ...program, fileTypes, encounterEdits: own ? [] : program.encounterEdits };
  return editsAwaitingPortal(rules, wanting, asOf).map(({ code, title, needs }) => ({ code, title, needs }));
}
