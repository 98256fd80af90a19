import { type Cause, causeKey, type Finding } from "@/lib/core/edits/finding";
import type { Report } from "@/lib/core/edits/report";
import { FILE_ENCRYPTED, isEncrypted } from "@/lib/core/input/pgp";
import type { Program } from "@/lib/core/program";
import { severityWords } from "@/lib/core/record-kinds";
import { countOf, listOf, withCommas } from "@/lib/core/values/words";

/** Findings shown under each cause. `--json` has them all. */
const EXAMPLES = 5;

/** One finding a line, so that the report is never held as one string and can be searched with grep. */
export function* asJson({
  type,
  verdict,
  counts,
  findings,
  findingsOmitted,
  skipped,
  ...rest
}: Report): Generator<string> {
  yield `${JSON.stringify({ type, verdict, counts }).slice(0, -1)},"findings":[`;
  for (const [index, finding] of findings.entries())
    yield `${index > 0 ? "," : ""}\n${JSON.stringify(finding)}`;
  yield `\n],${JSON.stringify({ findingsOmitted, skipped, ...rest }).slice(1)}\n`;
}

export function* asText(report: Report, program: Program, name: string): Generator<string> {
  if (isEncrypted(report))
    return yield* [`${name}: not checked`, report.findings[0]!.message, FILE_ENCRYPTED.fix].map(line);
  const { records, ...outcomes } = report.counts;
  const title = program.fileTypes.find(({ id }) => id === report.type)?.title;
  const heading = [title, report.version, report.mode, report.senderName].filter(Boolean).join(", ");
  const counts = Object.entries(outcomes).map(([outcome, count]) => `${withCommas(count)} ${outcome}`);

  yield line(`${name}: ${report.verdict}`);
  if (heading) yield line(heading);
  yield line(`${countOf(records, "record")}: ${counts.join(", ")}`);

  const examples = new Map<string, Finding[]>(report.causes.map(({ key }) => [key, []]));
  for (const finding of report.findings) {
    const shown = examples.get(causeKey(finding)) ?? examples.get(causeKey({ code: finding.code }))!;
    if (shown.length < EXAMPLES) shown.push(finding);
  }
  for (const cause of report.causes) yield* describe(cause, examples.get(cause.key)!, report.type);

  yield `\nProgram: ${program.name}, with default settings.\n`;
  if (report.skipped.length > 0)
    yield `Edits that need the portal's ${listOf(report.skipped, "and")} did not run.\n`;
}

function* describe(cause: Cause, examples: readonly Finding[], type: string | null): Generator<string> {
  yield "\n";
  yield line(
    `${severityWords(cause.severity, type)}: ${cause.title} (${cause.code}, ${countOf(cause.count, "finding")})`,
  );
  for (const { line: number, column, claimId, message } of examples) {
    yield line(`  line ${number}, column ${column}${claimId ? `, claim ${claimId}` : ""}: ${message}`);
  }
  const more = cause.count - examples.length;
  if (more > 0) yield `  and ${withCommas(more)} more\n`;
  yield line(`  Fix: ${examples[0]?.fix ?? cause.fix}`);
}

/** Messages quote the file, whose control characters a terminal would obey. */
export function line(text: string): string {
  return `${text.replace(/\p{C}/gu, "\ufffd")}\n`;
}
