import { type ReactNode, useEffect, useRef, useState } from "react";
import { countOf } from "@/lib/core/values/words";
import { Button } from "../ui/button";
import { useShortcuts } from "../ui/use-shortcuts";
import type { Fixing } from "./fixing";
import { download } from "./kept-files";
import { Review, type Submit } from "./review";
import { useAttempt } from "./use-attempt";
import { effectOf, rowNoun } from "./words";

/** Long enough for the next finding's form to have taken the keyboard. */
const FOCUS_AFTER_MS = 400;

interface FixBarProps {
  fixing: Fixing;
  /** False once the file has been sent. */
  mayChange: boolean;
  submit?: Submit;
}

/** What the last fix did, with Undo. It stays in view while the findings are worked through. */
export function FixBar({ fixing, mayChange, submit }: FixBarProps): ReactNode {
  const { history, result, busy, entry } = fixing;
  const { steps, done } = history;
  const { work } = entry;
  const [reviewing, setReviewing] = useState(false);
  const { refusal, attempt } = useAttempt();
  const go = (by: number) => (): void => void (mayChange && attempt(() => fixing.goTo(done + by)));
  useShortcuts(
    steps.length === 0
      ? []
      : [
          { keys: ["Mod+z"], does: "Undo", run: go(-1) },
          { keys: ["Mod+Shift+z", "Mod+Shift+Z", "Mod+y"], does: "Redo", run: go(1) },
        ],
  );

  const bar = useRef<HTMLElement>(null);
  // The control that made the fix may have gone with the last finding, and the keyboard's place with it.
  useEffect(() => {
    if (steps.length === 0) return;
    const timer = setTimeout(() => {
      if (document.activeElement === document.body) bar.current?.focus({ preventScroll: true });
    }, FOCUS_AFTER_MS);
    return () => clearTimeout(timer);
  }, [steps.length, done]);

  const last = steps[done - 1];
  const undone = steps[done];
  // One edit can reach past its own row, to a trailer or to the rest of a run.
  const reach =
    last && last.changedRows > 1 && !last.setAside
      ? `${countOf(last.changedRows, rowNoun(result))} changed. `
      : "";
  const isShown = steps.length > 0 || busy;
  return (
    <section
      ref={bar}
      tabIndex={-1}
      aria-label="Your fixes"
      className={
        isShown
          ? "pinned-below z-10 flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg border border-accent/50 bg-surface px-4 py-2 shadow-lg"
          : "sr-only"
      }
    >
      <div className="min-w-0 flex-1 basis-64">
        <div role="status">
          <p className="truncate font-medium">
            {work?.title ?? (undone ? `Undone: ${undone.title}` : last?.title)}
          </p>
          {isShown && !work && (
            <p className={`text-sm ${refusal ? "text-bad" : "text-muted"}`}>
              {refusal?.message ??
                (last
                  ? `${undone ? "" : `${reach}${effectOf(last, result)}. `}${countOf(done, "change")} so far, made to a copy of your file.`
                  : "The file is as you chose it.")}
            </p>
          )}
        </div>
        {work && (
          <div className="flex h-5 items-center">
            <progress aria-label={work.doing === "fixing" ? "Fixing" : "Checking again"} value={work.share} />
          </div>
        )}
      </div>
      {isShown && (
        <div className="flex flex-wrap gap-2">
          {work && <Button onClick={work.cancel}>Cancel</Button>}
          {mayChange && (
            <>
              <Button aria-keyshortcuts="Control+Z" disabled={busy || !last} onClick={go(-1)}>
                Undo
              </Button>
              <Button aria-keyshortcuts="Control+Y" disabled={busy || !undone} onClick={go(1)}>
                Redo
              </Button>
            </>
          )}
          <Button disabled={busy || !last} onClick={() => download(result.file)}>
            Download<span className="sr-only"> the fixed file</span>
          </Button>
          <Button
            variant="primary"
            aria-haspopup="dialog"
            disabled={busy || !last}
            onClick={() => setReviewing(true)}
          >
            Review the changes
          </Button>
        </div>
      )}
      {reviewing && <Review fixing={fixing} submit={submit} onClose={() => setReviewing(false)} />}
    </section>
  );
}
