import type { Finding, Severity } from "@/lib/core/edits/finding";
import type { Standing } from "@/lib/core/encounter/encounter";
import { lineOf } from "@/lib/core/responses/pend-file";
import type { ReportedClaim, ResponseKind, ResponseWriter, Statement } from "@/lib/core/responses/response";
import { headingRow, readRows, textCell } from "@/lib/core/values/csv";
import { listOf } from "@/lib/core/values/words";
import { statusOf, StatusReading, wordsFor, type Status } from "@/lib/core/x12/acks/encounter-statuses";
import { overallFirst } from "@/lib/core/x12/acks/overall";
import { isReportedHere } from "@/lib/core/x12/acks/write-277u";
import { ADJUDICATION_STATUSES } from "./status-report-codes";

/** The companion guide names this file, and does not give its layout. */
export const SUPPLEMENTAL_KIND: ResponseKind = {
  kind: "277u-supplemental",
  layouts: () => [{ format: "csv", headings: HEADINGS }],
  title: "277U supplemental file",
  purpose:
    "Gives what the 277U cannot: the state's status codes, and the edits behind each pend and denial. The layout is Portico's own.",
  explain,
};

const HEADINGS = [
  "CRN",
  "Line",
  "Claim ID",
  "Member ID",
  "Form",
  "Original CRN",
  "Status code",
  "Status",
  "Pend edits",
  "Denial edits",
] as const;

function editsCell(findings: readonly Finding[], wanted: Severity): string {
  const codes = findings.filter(({ severity }) => severity === wanted).map(({ code }) => code);
  return textCell([...new Set(codes)].join(" "));
}

/** In the 277U's order. An institutional invoice is followed by those of its lines that an edit names. */
function rowsOf(claim: ReportedClaim): string {
  const { encounter, lines } = claim;
  const findings = claim.findings.filter(({ severity }) => severity === "pend" || severity === "deny");
  const crn = textCell(claim.crn);
  const about = `${textCell(encounter.claimId)},${textCell(encounter.member.id)},${encounter.form},${textCell(encounter.originalClaim)}`;
  const row = (line: number | "", standing: Standing, own: readonly Finding[]): string => {
    const { code, name } = ADJUDICATION_STATUSES[statusOf(standing)];
    const edits = own.length > 0 ? `${editsCell(own, "pend")},${editsCell(own, "deny")}` : ",";
    return `${crn},${line},${about},${code},${name},${edits}\r\n`;
  };

  let rows = encounter.facility ? row("", claim, findings) : "";
  for (const at of encounter.facility ? lines.keys() : claim.served) {
    const line = at + 1;
    if (encounter.facility && !findings.some((finding) => lineOf(finding) === line)) continue;
    rows += row(
      line,
      lines[at]!,
      findings.filter((finding) => (lineOf(finding) ?? line) === line),
    );
  }
  return rows;
}

/** With no claims to report, it has no text. */
export function supplemental(fileName: string): ResponseWriter<ReportedClaim> {
  const unwritten = [headingRow(HEADINGS)];
  return {
    kind: SUPPLEMENTAL_KIND.kind,
    name: `${fileName}.277u-supplemental.csv`,
    write(claims) {
      let text = "";
      for (const claim of claims) if (isReportedHere(claim)) text += (unwritten.pop() ?? "") + rowsOf(claim);
      return text;
    },
    end: () => "",
  };
}

function explain(text: AsyncIterable<string>): AsyncIterable<Statement> {
  const reading = new StatusReading();
  const statuses = Object.keys(ADJUDICATION_STATUSES) as Status[];

  async function* rows(): AsyncIterable<Statement> {
    for await (const row of readRows<(typeof HEADINGS)[number]>(text)) {
      const code = row["Status code"];
      const status = statuses.find((each) => ADJUDICATION_STATUSES[each].code === code)!;
      if (!row.Line) reading.count(status, "institutional claim");
      else if (row.Form !== "institutional") reading.count(status, "service line");
      const edits = `${row["Denial edits"]} ${row["Pend edits"]}`.split(" ").filter(Boolean);
      const { tone, text } = wordsFor(status);
      yield {
        tone,
        subject: `Claim ${row["Claim ID"]}${row.Line && `, line ${row.Line}`}`,
        text: edits.length > 0 ? `${text} It failed ${listOf(edits, "and")}.` : text,
        codes: `Status ${code}`,
        crn: row.CRN,
      };
    }
  }

  return overallFirst(rows(), () => reading.overall());
}
