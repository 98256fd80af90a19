import { bytesToHex } from "@noble/hashes/utils.js";
import { editsAwaitingPortal } from "@/lib/core/catalogue";
import { checkFile, FileCheck, statedMode } from "@/lib/core/check";
import type { Finding } from "@/lib/core/edits/finding";
import type { Report } from "@/lib/core/edits/report";
import type { CheckContext } from "@/lib/core/file-type";
import { FixTally } from "@/lib/core/fixing/offers";
import { isEncrypted } from "@/lib/core/input/pgp";
import type { Program } from "@/lib/core/program";
import { holdsClaims } from "@/lib/core/record-kinds";
import type { CellPlace } from "@/lib/core/sheet-forms/convert";
import { clockIn, type Day } from "@/lib/core/values/day";
import { loadProgram } from "@/lib/programs";
import type { EarlierFiles } from "@/lib/server/intake/earlier-files";
import { offersFor } from "../fixing/offers";
import { fetchJson } from "../shell/fetch-json";
import { hashBeside } from "./hash-beside";
import type { Checking, CheckResult, CheckSetup, Found } from "./messages";
import { packFindings } from "./packed-findings";
import { readBlob } from "./read-blob";

const NO_FILES: EarlierFiles = { test: [], production: [] };

/** A check that ends sooner shows its findings only once. */
const FIRST_LOOK_MS = 200;
const LOOK_EVERY_MS = 1000;
const EARLY_FINDINGS_OF_CAUSE = 60;

export interface Rules {
  program: Program;
  context: CheckContext;
  earlier: EarlierFiles;
}

export async function loadRules({ programId, settings, partner }: CheckSetup): Promise<Rules> {
  const [program, earlier] = await Promise.all([
    loadProgram(programId, settings),
    partner ? earlierFiles(partner.id) : NO_FILES,
  ]);
  const context = { asOf: clockIn(program.timeZone, new Date()).day, plan: partner?.plan };
  return { program, context, earlier };
}

interface LocalOptions {
  onProgress(progress: Checking): void;
  /** Hears now and then of the first findings, while the check goes on. */
  onEarly?(found: Found): void;
  cellOf?(finding: Finding): CellPlace | undefined;
}

export async function checkLocal(
  file: File,
  { program, context: given, earlier: byMode }: Rules,
  { onProgress, onEarly, cellOf }: LocalOptions,
): Promise<CheckResult> {
  const hash = given.plan && hashBeside(file);
  const alone = { ...given, fileName: file.name, size: file.size };
  const earlier = given.plan ? byMode[await statedMode(program, readBlob(file), alone)] : [];
  const afterOthers = { ...alone, earlierInterchanges: earlier.flatMap(({ interchanges }) => interchanges) };
  const firstTally = new FixTally();
  const check = new FileCheck(program, { ...afterOthers, listener: firstTally });

  let bytes = 0;
  let nextLookAt = Date.now() + FIRST_LOOK_MS;
  for await (const chunk of readBlob(file)) {
    if (check.refused) break;
    check.push(chunk);
    bytes += chunk.length;
    const progress = { ...check.progress(), bytes, size: file.size };
    onProgress(progress);
    if (!onEarly || progress.findings === 0 || bytes === file.size || Date.now() < nextLookAt) continue;
    onEarly(foundSoFar(file, check));
    nextLookAt = Date.now() + LOOK_EVERY_MS;
  }

  const first = check.finish();
  const digest = hash ? await hash() : null;
  const duplicateOf = earlier.find((each) => each.sha256 === digest)?.id ?? null;
  // Only now is it known that the numbers that it seemed to repeat were its own.
  const repeatsItself = duplicateOf && first.report.verdict === "rejected";
  const [context, tally] = repeatsItself ? [alone, new FixTally()] : [afterOthers, firstTally];
  const checked = repeatsItself
    ? await checkFile(program, readBlob(file), { ...context, listener: tally })
    : first;
  const { findings, ...report } = checked.report;
  const shown = cellOf ? findings.map((finding) => ({ ...finding, cell: cellOf(finding) })) : findings;
  return {
    key: newKey(),
    file,
    report,
    findings: packFindings(shown, report.causes),
    index: checked.index,
    encrypted: isEncrypted(checked.report),
    context,
    offers: await offersFor(program, { ...checked, file, context, tally }),
    sha256: digest,
    duplicateOf,
    awaiting: awaitingPortal(program, checked.report, given.asOf),
    fileOfRecord: checked.fileType?.tracking?.fileOfRecord ?? false,
  };
}

function foundSoFar(file: File, check: FileCheck): Found {
  const { findings, causes, index } = check.soFar();
  const report = { type: check.progress().type, causes, findingsOmitted: 0 };
  return {
    key: newKey(),
    file,
    report,
    findings: packFindings(findings, causes, EARLY_FINDINGS_OF_CAUSE),
    index,
  };
}

/** Workers share no counter, and `crypto.randomUUID` is absent from a page served without TLS. */
function newKey(): string {
  return bytesToHex(crypto.getRandomValues(new Uint8Array(8)));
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
