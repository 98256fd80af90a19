import type { ReactNode } from "react";
import { Store, useStore } from "../ui/store";

/** The files that are to be sent as tests. The choice outlives the page, and checking a file again. */
class TestFiles extends Store<ReadonlySet<File>> {
  mark(file: File, isTest: boolean): void {
    const others = [...this.state].filter((each) => each !== file);
    this.set(new Set(isTest ? [...others, file] : others));
  }
}

export const testFiles = new TestFiles(new Set());

/** For a file whose format has no test flag. */
export function TestChoice({ file }: { file: File }): ReactNode {
  const tests = useStore(testFiles);
  return (
    <label className="mr-2 flex items-center gap-2 py-1 text-sm">
      <input
        type="checkbox"
        className="size-4"
        checked={tests.has(file)}
        onChange={(event) => testFiles.mark(file, event.target.checked)}
      />
      Send as a test
    </label>
  );
}
