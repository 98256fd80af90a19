"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useRef } from "react";
import { buttonClass } from "../ui/button";
import { Link } from "../ui/link";
import { Shortcuts } from "../ui/shortcuts";
import { useStore } from "../ui/store";
import { desk, keyOf } from "./desk";
import { isCorrectableOnline } from "./failing-fields";
import { CorrectionContext, type CorrectionProps, useCorrection, useCorrectionState } from "./use-correction";

/** Where the keyboard's place goes, best first. */
const PLACES = [
  "[data-conflict]",
  "[data-report-first]",
  "[data-failing]",
  "[data-override]",
  "[data-report]",
];

/** Holds the correction for the page within it, and keeps the keyboard on whatever is to be done next. */
export function Correcting({ children, ...props }: CorrectionProps & { children: ReactNode }): ReactNode {
  const correction = useCorrectionState(props);
  const { version, status } = props.detail;
  const key = keyOf(props.detail);
  const { report } = useStore(desk);
  const page = useRef<HTMLDivElement>(null);

  useEffect(() => desk.opened(key), [key]);
  useEffect(() => {
    // Next.js moves the focus itself after a navigation, and a dialog does as it closes, so this waits for both.
    const frame = requestAnimationFrame(() => {
      const places = PLACES.map((place) => page.current?.querySelector<HTMLElement>(place));
      places.find(Boolean)?.focus();
    });
    return () => cancelAnimationFrame(frame);
  }, [version, status, report?.result]);

  return (
    <CorrectionContext value={correction}>
      <div ref={page} className="space-y-5">
        {children}
      </div>
    </CorrectionContext>
  );
}

/** Previous and next, and the page's keys. */
export function QueueSteps(): ReactNode {
  const { detail, draft, neighbours, formId, save, update } = useCorrection();
  const { previous, next, back } = neighbours;
  const router = useRouter();
  const goTo = (href: string | null) => (): void => void (href && router.push(href));
  const suggestions = detail.findings.flatMap(({ suggestion }) => suggestion ?? []);

  /** A note has its own form, and these keys are not for it. */
  const inCorrection = (run: () => void) => (): void => {
    const form = (document.activeElement as HTMLInputElement | null)?.form;
    if (!form || form.id === formId) run();
  };
  const correcting = [
    {
      keys: ["Mod+."],
      does: "Fill in the suggested values",
      run: inCorrection(() => {
        const values = Object.fromEntries(suggestions.map(({ path, value }) => [path, value]));
        if (suggestions.length > 0) update({ changes: { ...draft?.changes, ...values } });
      }),
    },
    {
      keys: ["Mod+Enter"],
      does: "Save, and go to the next if it cleared",
      run: inCorrection(() => save("next")),
    },
  ];

  return (
    <>
      <Shortcuts
        keys={[
          ...(isCorrectableOnline(detail) ? correcting : []),
          { keys: ["j", "Mod+ArrowDown"], does: "Next pend", run: goTo(next) },
          { keys: ["k", "Mod+ArrowUp"], does: "Previous pend", run: goTo(previous) },
          { keys: ["q"], does: "Back to the queue", run: goTo(back) },
        ]}
      />
      {previous && (
        <Link href={previous} className={buttonClass()}>
          Previous pend
        </Link>
      )}
      {next && (
        <Link href={next} className={buttonClass()}>
          Next pend
        </Link>
      )}
    </>
  );
}
