import type { ReactNode } from "react";
import type { Answers, Question } from "@/lib/core/sheet-forms/convert";
import type { Problem } from "@/lib/core/sheet-forms/problems";
import { countOf } from "@/lib/core/values/words";
import { Button } from "../ui/button";
import { formatCount, showControls } from "../ui/format";
import { Notice } from "../ui/notice";
import { Table } from "../ui/table";
import type { CheckSetup, Unconverted } from "./messages";
import { TemplateOffer } from "./template-offer";

interface SheetProblemsProps {
  unconverted: Unconverted;
  setup: CheckSetup;
  onAnswer(given: Answers): void;
}

const QUESTIONS: Record<Question["asks"], string> = {
  dateOrder: "Which comes first in these dates?",
  sheet: "Which sheet is to be read?",
};

export function unconvertedTitle(unconverted: Unconverted): string {
  if (unconverted.outcome === "unknown") return "This spreadsheet is not made from one of the templates";
  const { problemCount, question } = unconverted;
  if (question && problemCount === 0) return QUESTIONS[question.asks];
  return `The spreadsheet has ${countOf(problemCount, "problem")} to mend`;
}

/** Why a spreadsheet has not become a file, and what it would take. */
export function SheetProblems({ unconverted, setup, onAnswer }: SheetProblemsProps): ReactNode {
  if (unconverted.outcome === "unknown") {
    return (
      <Notice tone="bad" title={unconvertedTitle(unconverted)}>
        <p>No row of it has a template’s headings. Copy your list into a template, and choose that.</p>
        <TemplateOffer setup={setup} types={unconverted.templates} />
      </Notice>
    );
  }
  const { question, problems, problemCount } = unconverted;
  return (
    <>
      {problemCount > 0 && (
        <>
          <Notice tone="bad" title={unconvertedTitle(unconverted)}>
            No file was made, since nothing is ever cut or guessed. Mend the spreadsheet, save it, and choose
            it again.
            {problems.length < problemCount && " Only the first problems of each column are listed."}
          </Notice>
          <ProblemTable problems={problems} />
        </>
      )}
      {question && <Asking question={question} onAnswer={onAnswer} />}
    </>
  );
}

function ProblemTable({ problems }: { problems: readonly Problem[] }): ReactNode {
  return (
    <Table label="Problems in the spreadsheet" className="max-h-96 rounded-md border">
      <thead>
        <tr>
          <th className="w-16">Row</th>
          <th className="w-72">Column</th>
          <th>What is wrong</th>
        </tr>
      </thead>
      <tbody>
        {problems.map(({ row, column, message }, place) => (
          <tr key={place}>
            <td>{row && formatCount(row)}</td>
            <td>{column}</td>
            <td className="min-w-64">{showControls(message)}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function Asking({
  question,
  onAnswer,
}: Pick<SheetProblemsProps, "onAnswer"> & { question: Question }): ReactNode {
  const answers: [string, Answers][] =
    question.asks === "sheet"
      ? question.sheets.map(({ name, title, hidden }) => [
          `${name} (${hidden ? "hidden, " : ""}${title})`,
          { sheet: name },
        ])
      : [
          ["The month, as in 12/31/2025", { dateOrder: "mdy" }],
          ["The day, as in 31/12/2025", { dateOrder: "dmy" }],
        ];
  return (
    <Notice tone="waiting" title={QUESTIONS[question.asks]}>
      <p>
        {question.asks === "sheet"
          ? "One sheet makes one file, and a hidden sheet is read only if you choose it."
          : `Row ${question.about.row}, column ${question.about.column}: ${question.about.message}`}
      </p>
      <div className="flex flex-wrap gap-2 pt-1">
        {answers.map(([label, given]) => (
          <Button key={label} onClick={() => onAnswer(given)}>
            {label}
          </Button>
        ))}
      </div>
    </Notice>
  );
}
