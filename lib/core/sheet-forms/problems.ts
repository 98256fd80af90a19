/** What stops a spreadsheet from becoming a file. */
export interface Problem {
  /** Absent where the fault is the whole file's. */
  row?: number;
  /** Its letter and its heading: `C (Date of birth)`. */
  column?: string;
  message: string;
}

/** A column that is wrong in every row must not crowd out the others. */
const MOST_OF_A_COLUMN = 25;

export class ProblemList {
  readonly listed: Problem[] = [];
  total = 0;
  private readonly byColumn = new Map<string | undefined, number>();

  add(problem: Problem): void {
    const before = this.byColumn.get(problem.column) ?? 0;
    this.byColumn.set(problem.column, before + 1);
    this.total++;
    if (before < MOST_OF_A_COLUMN) this.listed.push(problem);
  }
}
