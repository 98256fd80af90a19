import type { Finding } from "../edits/finding";
import { lineAt } from "../encounter/pointer";
import { headingRow, readRows, textCell } from "../values/csv";
import { type Day, isDay } from "../values/day";
import { countOf } from "../values/words";
import { overallFirst } from "../x12/acks/overall";
import type { ResponseKind, ResponseWriter, Statement } from "./response";

export interface OpenPend {
  crn: string;
  claimId: string;
  memberId: string;
  since: Day;
  /** The file that it came in. */
  fileName: string;
  findings: readonly Finding[];
}

const HEADINGS = [
  "CRN",
  "Line",
  "Claim ID",
  "Member ID",
  "Edit",
  "Field",
  "Field name",
  "Value",
  "Expected",
  "Message",
  "How to fix",
  "Pended since",
  "File",
] as const;

export const PEND_FILE_KIND: ResponseKind = {
  kind: "pends",
  layouts: () => [{ format: "csv", headings: HEADINGS }],
  title: "Pend file",
  purpose:
    "Lists every encounter of the plan that was pended when it was sent, with its edits. The layout is Portico's own.",
  explain,
};

/** The service line that a finding is about, from 1. Undefined where it is about the whole claim. */
export function lineOf({ pointer = "" }: Finding): number | undefined {
  const at = lineAt(pointer);
  return at === undefined ? undefined : at + 1;
}

function rowsOf({ crn, claimId, memberId, since, fileName, findings }: OpenPend): string {
  const claim = `${textCell(claimId)},${textCell(memberId)}`;
  const row = (finding?: Finding): string => {
    const { code, field, fieldName, value, expected, message, fix } = finding ?? {};
    const edit = [code, field, fieldName, value, expected, message, fix].map((text = "") => textCell(text));
    return `${textCell(crn)},${(finding && lineOf(finding)) ?? ""},${claim},${edit.join(",")},${since},${textCell(fileName)}\r\n`;
  };
  const pends = findings.filter(({ severity }) => severity === "pend");
  return pends.length > 0 ? pends.map(row).join("") : row();
}

/** With no pends it has its headings alone, which tells the plan that its last list is cleared. */
export function pendFile(fileName: string): ResponseWriter<OpenPend> {
  const unwritten = [headingRow(HEADINGS)];
  return {
    kind: PEND_FILE_KIND.kind,
    name: `${fileName}.pends.csv`,
    write: (pends) => (unwritten.pop() ?? "") + pends.map(rowsOf).join(""),
    end: () => unwritten.pop() ?? "",
  };
}

function explain(text: AsyncIterable<string>): AsyncIterable<Statement> {
  let encounters = 0;
  let oldest = "";

  async function* edits(): AsyncIterable<Statement> {
    let last = "";
    for await (const row of readRows<(typeof HEADINGS)[number]>(text)) {
      const since = row["Pended since"];
      // A spreadsheet rounds CRNs and rewrites dates, so that they neither differ nor sort.
      const encounter = `${row.CRN} ${row["Claim ID"]}`;
      if (encounter !== last) encounters++;
      if (isDay(since) && (!oldest || since < oldest)) oldest = since;
      last = encounter;
      yield {
        tone: "waiting",
        subject: `Claim ${row["Claim ID"]}${row.Line && `, line ${row.Line}`}`,
        text: [row.Message, row["How to fix"], `Pended since ${since}.`].filter(Boolean).join(" "),
        codes: row.Edit,
        crn: row.CRN,
      };
    }
  }

  return overallFirst(edits(), () =>
    encounters === 0
      ? { tone: "good", text: "No encounters were pended." }
      : {
          tone: "waiting",
          text: `${countOf(encounters, "encounter")} pended${oldest && `, the oldest since ${oldest}`}.`,
        },
  );
}
