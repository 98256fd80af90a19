import type { Encounter } from "@/lib/core/encounter/encounter";
import { Layout } from "@/lib/core/flat/layout";
import { fixedRecords } from "@/lib/core/guide/declared";
import type { ResponseKind, Statement } from "@/lib/core/responses/response";
import type { RunCount, StandingReport, Tallied } from "@/lib/core/responses/standing";
import { sum } from "@/lib/core/values/money";
import { countOf, listOf, withCommas } from "@/lib/core/values/words";
import { heading, printedDay } from "./heading";
import { printedSign } from "./signs";
import { LINE_END, linesOf } from "./text";

export const CYCLE_REPORT_KIND: ResponseKind = {
  kind: "947",
  sign: printedSign("947"),
  layouts: () =>
    fixedRecords([ROW], "A printed report. These are the columns of its rows, under the headings."),
  title: "Cycle encounter report (.947)",
  purpose: "Counts the plan's encounters of this calendar year by month and form, as they now stand.",
  explain,
};

const FORMS: readonly (readonly [Encounter["form"], printed: string])[] = [
  ["professional", "HCFA 1500"],
  ["institutional", "UB-92"],
  ["pharmacy", "PHARMACY"],
  ["dental", "DENTAL"],
];
const TOTAL = "TOTAL";
const YEAR_TO_DATE = "YEAR TO DATE";

/** The last column is the total of the others. */
const COLUMNS: readonly { standing?: Tallied; over: string; under: string; words: string }[] = [
  { standing: "approved", over: "ADJUDICATED", under: "ENCOUNTERS", words: "adjudicated" },
  { standing: "held", over: "PENDED", under: "ENCOUNTERS", words: "pended" },
  { standing: "denied-by-plan", over: "HP DENIED &", under: "ADJUDICATED", words: "denied by the plan" },
  { standing: "voided", over: "HP VOIDED &", under: "ADJUDICATED", words: "voided" },
  { over: "TOTAL ENCOUNTERS", under: "PROCESSED", words: "in all" },
];
const COUNT_WIDTH = 13;
const SHARE_WIDTH = 8;

const ROW = new Layout(
  { id: "C", name: "Counts" },
  {
    run: ["Run date", 14],
    form: ["Form type", 13],
    counts: ["Counts", COLUMNS.length * (COUNT_WIDTH + SHARE_WIDTH)],
  },
);

function row(run: string, form: string, cells: readonly string[]): string {
  const counts = cells.map((cell) => cell.padStart(COUNT_WIDTH + SHARE_WIDTH)).join("");
  return ROW.write({ run, form, counts }) + LINE_END;
}

/** Each share is of the row's own total, and is printed without a leading zero. */
function cellsOf(counts: readonly RunCount[]): string[] {
  const total = sum(counts, ({ claims }) => claims);
  return COLUMNS.map(({ standing }) => {
    const count = sum(counts, (each) => (!standing || each.standing === standing ? each.claims : 0));
    return count + (total && (100 * count) / total).toFixed(2).replace(/^0/, "").padStart(SHARE_WIDTH);
  });
}

function block(run: string, counts: readonly RunCount[]): string {
  const rows = FORMS.map(([form, printed], index) =>
    row(index === 0 ? run : "", printed, cellsOf(counts.filter((each) => each.form === form))),
  );
  return rows.join("") + row("", TOTAL, cellsOf(counts)) + LINE_END;
}

/** A month goes under the date of its last run, the latest first. */
export async function* cycleReport(planId: string, report: StandingReport): AsyncIterable<string> {
  const counts = await report.runsSince(`${report.clock.day.slice(0, 4)}-01-01`);
  yield heading(CYCLE_REPORT_KIND.kind, "HAWAII CYCLE ENCOUNTER REPORT", planId, report);
  yield row(
    "",
    "",
    COLUMNS.map(({ over }) => over),
  );
  yield row(
    "RUN DATE",
    "FORM TYPE",
    COLUMNS.map(({ under }) => under),
  );
  yield row(
    "",
    "",
    COLUMNS.map(() => `#${"%".padStart(SHARE_WIDTH)}`),
  );
  const lastRuns = new Map(
    counts
      .map(({ day }) => day)
      .sort()
      .map((day) => [day.slice(0, 7), day]),
  );
  for (const [month, lastRun] of [...lastRuns].reverse()) {
    yield block(
      printedDay(lastRun),
      counts.filter(({ day }) => day.startsWith(month)),
    );
  }
  yield block(YEAR_TO_DATE, counts);
}

/** The year comes first, and a form with no encounters is left out. */
async function* explain(text: AsyncIterable<string>): AsyncIterable<Statement> {
  const blocks: Statement[][] = [];
  let period = "";
  for await (const line of linesOf(text)) {
    const { run, form, counts } = ROW.read(line);
    if (form !== TOTAL && !FORMS.some(([, printed]) => printed === form)) continue;
    if (run) {
      period = run === YEAR_TO_DATE ? "This year" : `Month to the run of ${run}`;
      blocks[run === YEAR_TO_DATE ? "unshift" : "push"]([]);
    }
    const numbers = counts
      .trim()
      .split(/ +/)
      .filter((_, index) => index % 2 === 0)
      .map(Number);
    const total = numbers.pop()!;
    if (total === 0 && form !== TOTAL) continue;
    const parts = numbers.flatMap((count, index) =>
      count ? `${withCommas(count)} ${COLUMNS[index]!.words}` : [],
    );
    const statements = period === "This year" ? blocks[0]! : blocks.at(-1)!;
    statements[form === TOTAL ? "unshift" : "push"]({
      tone: total === 0 ? "neutral" : numbers[1] ? "waiting" : "good",
      subject: form === TOTAL ? period : `${period}, ${form}`,
      text:
        total === 0
          ? "No encounters were processed."
          : `${countOf(total, "encounter")}: ${listOf(parts, "and")}.`,
    });
  }
  yield* blocks.flat();
}
