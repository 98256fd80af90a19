import type { ReactNode } from "react";
import { download } from "../fixing/kept-files";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";

/** The file that is checked, and would be sent, in place of the spreadsheet that was chosen. */
export function MadeNotice({ file, notices }: { file: File; notices: readonly string[] }): ReactNode {
  return (
    <Notice
      tone={notices.length > 0 ? "waiting" : "neutral"}
      title={`The spreadsheet has become ${file.name}`}
      action={
        <Button onClick={() => download(file)}>
          Download<span className="sr-only"> {file.name}</span>
        </Button>
      }
    >
      <p>That file is what is checked here. The spreadsheet itself never leaves this computer.</p>
      {notices.length > 0 && (
        <ul className="list-disc pl-5">
          {notices.map((notice) => (
            <li key={notice}>{notice}</li>
          ))}
        </ul>
      )}
    </Notice>
  );
}
