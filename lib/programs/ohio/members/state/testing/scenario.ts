import { readSections } from "@/lib/core/responses/sections";
import { Book } from "@/lib/core/tracking/book";
import { runFile } from "@/lib/core/tracking/testing/run-file";
import { loadProgram } from "@/lib/programs";
import { CASE_MANAGEMENT, PCP, SCREENING } from "../../layouts";

const program = await loadProgram("ohio");

function planOf(name, ...ids) {
  return { name, identifiers: ids.map((value) => ({ kind: "plan-id", value })), certifiers: [] };
}

/** Ours has a provider number for each of two counties. */
export const OURS = planOf("Hollowbeam", "9620417", "9620418");
export const THEIRS = planOf("Pawpawridge", "9620538");

export const MEMBER = "910000000001";
export const OTHER_MEMBER = "910000000002";

/** Each enrollment is `[from, to, planId]`. */
export function member(id, ...enrollments) {
  return {
    id,
    lastName: "Sample",
    firstName: "Member",
    birthDate: "2010-04-17",
    sex: "F",
    enrollments: enrollments.map(([from, to = null, planId = "9620417"]) => ({ from, to, planId })),
  };
}

const CASE = { trackingId: "CASE1", planId: "9620417", memberId: MEMBER, enrolledOn: "01/01/2025" };

export function pcp(month, providerId, more = {}) {
  return PCP.write({
    month,
    planId: "9620417",
    memberId: MEMBER,
    status: "2",
    providerId,
    payment: "1",
    ...more,
  });
}

export function screened(screeningDate, screeningConditions) {
  return { screeningCompleted: "T", screeningDate, screenedBy: "01", screeningConditions };
}

export function assessed(assessmentDate, assessmentConditions) {
  return { assessmentCompleted: "T", assessmentDate, assessmentConditions };
}

export function interview(...parts) {
  return SCREENING.write(Object.assign({ ...CASE }, ...parts));
}

/** Each span is the text of one `CMDATA`. */
export function managed(spans, more = {}) {
  return CASE_MANAGEMENT.write({ ...CASE, spans: [spans].flat(), ...more });
}

/** The rows of each section, by its title. */
export async function sectionsOf(text) {
  async function* whole() {
    yield text;
  }
  const sections = {};
  for await (const { table, rows } of readSections(whole(), []))
    (sections[table.title] ??= []).push(...rows());
  return sections;
}

/** The state through several months. `members` is its member file, or null if none is loaded. */
export function scenario(members = [member(MEMBER, ["2025-01-01"]), member(OTHER_MEMBER, ["2025-01-01"])]) {
  const book = new Book();
  const byId = () => members && new Map(members.map((each) => [each.id, each]));
  return {
    book,
    loadMembers(...loaded) {
      members = loaded;
    },

    /** Sends a file on the first of a month. */
    async send(month, records, plan = OURS, fileMonth = month) {
      const text = [records].flat().join("\r\n");
      const letter = text.startsWith("ENROLLMONTH") ? "p" : text.includes("CMDATA") ? "c" : "s";
      const run = await runFile(program, text, {
        book,
        plan,
        asOf: `${month}-01`,
        fileName: `${letter}900${fileMonth.slice(5)}${fileMonth.slice(2, 4)}.t00`,
        reference: { members: byId() ?? undefined },
      });
      const [report] = [...run.responses, ...run.acknowledgments];
      return { ...run, codes: run.findings.map(({ code }) => code), report: await sectionsOf(report.text) };
    },

    /** The member's page as the operator sees it. */
    timeline(month, memberId = MEMBER) {
      const [primaryCare, screening, caseManagement] = program.timeline({
        member: byId()?.get(memberId),
        entries: book.entriesOf(memberId),
        partners: new Map([OURS, THEIRS].map((plan) => [plan.name, plan])),
        month,
        today: "2026-12-01",
      });
      return { primaryCare, screening, caseManagement };
    },
  };
}

/** The cells under some of a timeline section's headings. */
export function cellsOf({ columns, rows }, ...headings) {
  return rows.map(({ cells }) => headings.map((heading) => cells[columns.indexOf(heading)]));
}
