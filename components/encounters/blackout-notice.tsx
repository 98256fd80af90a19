import type { ReactNode } from "react";
import type { Program } from "@/lib/core/program";
import { DAY_MS } from "@/lib/core/values/day";
import { formatTime } from "../ui/format";
import { Notice } from "../ui/notice";

const NOTICE_MS = 7 * DAY_MS;

interface BlackoutNoticeProps {
  program: Pick<Program, "name" | "timeZone" | "voidBlackout">;
  now?: Date;
  /** Shows the next one however far off it is. Otherwise it appears a week ahead. */
  always?: boolean;
}

/** When online voids are closed, or soon will be. */
export function BlackoutNotice({ program, now = new Date(), always }: BlackoutNoticeProps): ReactNode {
  const blackout = program.voidBlackout?.(now);
  if (!blackout) return null;
  const wait = blackout.from.getTime() - now.getTime();
  if (wait > NOTICE_MS && !always) return null;
  const [from, until] = [blackout.from, blackout.until].map((at) => formatTime(at, program.timeZone));
  return (
    <Notice
      tone={wait > 0 ? "neutral" : "waiting"}
      title={
        wait > 0
          ? `${program.name}’s online voids close from ${from} until ${until}`
          : `${program.name}’s online voids are closed until ${until}`
      }
    >
      {blackout.reason} You can still correct, override, and send a void in a file.
    </Notice>
  );
}
