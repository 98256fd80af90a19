"use client";

import { Fragment, type ReactNode, useId, useRef } from "react";
import { Button } from "./button";
import { DIALOG_CLASS } from "./confirm-button";
import { type Shortcut, useShortcuts, useSingleKeys } from "./use-shortcuts";

const KEY_NAMES: Partial<Record<string, string>> = {
  Mod: "Ctrl/⌘",

  Escape: "Esc",
};

/** The search box binds it, on every page. */
const SEARCH = { keys: ["/"], does: "Search" };

/** Binds a page's keys, and lists them on request. A page has one. */
export function Shortcuts({ keys }: { keys: readonly Shortcut[] }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const [on, turn] = useSingleKeys();
  const show = (): void => dialog.current?.showModal();
  const list = { keys: ["?"], does: "Show this list" };
  useShortcuts([...keys, { ...list, run: show }]);
  return (
    <>
      <Button variant="quiet" aria-haspopup="dialog" onClick={show}>
        Keyboard shortcuts
      </Button>
      <dialog ref={dialog} aria-labelledby={titleId} className={DIALOG_CLASS}>
        <div className="space-y-3 p-5">
          <h2 id={titleId} className="text-lg font-semibold">
            Keyboard shortcuts
          </h2>
          <dl className="grid grid-cols-[auto_1fr] items-baseline gap-x-5 gap-y-1.5">
            {[...keys, SEARCH, list].map((shortcut) => (
              <Fragment key={shortcut.does}>
                <dt className="flex flex-wrap gap-1">
                  {shortcut.keys.map((key) => (
                    <kbd
                      key={key}
                      className="min-w-6 rounded border bg-sunken px-1.5 text-center font-mono text-sm"
                    >
                      {key.replace(/\w+/g, (name) => KEY_NAMES[name] ?? name)}
                    </kbd>
                  ))}
                </dt>
                <dd>{shortcut.does}</dd>
              </Fragment>
            ))}
          </dl>
          <div className="flex flex-wrap items-center justify-between gap-2 border-t pt-3">
            <label className="flex min-h-6 items-center gap-2">
              <input
                type="checkbox"
                className="size-4"
                checked={on}
                onChange={(event) => turn(event.target.checked)}
              />
              Use single-key shortcuts in this browser
            </label>
            <Button onClick={() => dialog.current?.close()}>Close</Button>
          </div>
        </div>
      </dialog>
    </>
  );
}
