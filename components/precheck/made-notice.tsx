import type { ReactNode } from "react";
import { saveFile } from "../exports/save-file";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import type { MadeFile } from "./messages";

/** The file that was checked, and would be sent, in place of the one that was chosen. */
export function MadeNotice({ made: { file, from, notices } }: { made: MadeFile }): ReactNode {
  const converted = from === "spreadsheet";
  return (
    <Notice
      tone={converted && notices.length > 0 ? "waiting" : "neutral"}
      title={converted ? `The spreadsheet has become ${file.name}` : "This is a mended copy of your file"}
      action={
        <Button onClick={() => saveFile(file, file.name)}>
          Download<span className="sr-only"> {file.name}</span>
        </Button>
      }
    >
      <p>
        {converted
          ? "That file is what is checked here. The spreadsheet itself never leaves this computer."
          : `${notices.join(" ")} The file on your computer is as it was.`}
      </p>
      {converted && notices.length > 0 && (
        <ul className="list-disc pl-5">
          {notices.map((notice) => (
            <li key={notice}>{notice}</li>
          ))}
        </ul>
      )}
    </Notice>
  );
}
