import type { ReactNode } from "react";
import { type Tone, TONE_TEXT, TONE_TINT } from "./tone";

interface NoticeProps {
  tone: Tone;
  title?: ReactNode;
  /** Set where the notice appears in answer to something, so that a screen reader speaks it. */
  role?: "alert" | "status";
  action?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone, title, role, action, children }: NoticeProps): ReactNode {
  return (
    <div
      className={`flex flex-wrap items-center gap-x-4 gap-y-2 rounded-md px-3.5 py-2.5 ${TONE_TINT[tone]} ${tone === "neutral" ? "border" : ""}`}
    >
      <div role={role} className="min-w-0 flex-1 basis-64 space-y-0.5">
        {title && <p className={`font-semibold ${tone === "neutral" ? "" : TONE_TEXT[tone]}`}>{title}</p>}
        {children && <div className="space-y-1 text-sm">{children}</div>}
      </div>
      {action}
    </div>
  );
}
