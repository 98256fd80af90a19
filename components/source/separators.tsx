import type { ReactNode } from "react";

/** By the symbols that stand for them, which many fonts lack and the rest draw too small to tell apart. */
const NAMES: Readonly<Record<string, string>> = { "␂": "STX", "␃": "ETX", "␜": "FS", "␝": "GS", "␞": "RS" };

/** Text in which the control characters that divide a record go by their names. */
export function Separators({ text }: { text: string }): ReactNode {
  return text.split(/([␂␃␜␝␞])/).map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <span
        key={index}
        className={`mx-0.5 font-sans text-[0.5625rem] leading-none ${piece === "␜" ? "text-muted" : "font-bold text-accent"}`}
      >
        {NAMES[piece]}
      </span>
    ),
  );
}
