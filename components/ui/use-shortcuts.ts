import { useEffect, useEffectEvent, useSyncExternalStore } from "react";

export interface Shortcut {
  /** Values of `KeyboardEvent.key`. "Mod+" before one means Ctrl or ⌘, and that works while typing too. */
  keys: readonly string[];
  does: string;
  /** Absent for a key that is only listed, because the browser or a control handles it. */
  run?(): void;
}

const SWITCH = "portico.singleKeys";
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function singleKeysAreOn(): boolean {
  return localStorage.getItem(SWITCH) !== "off";
}

/** Speech input and screen readers send letters of their own, so a user can turn single keys off (WCAG 2.1.4). */
export function useSingleKeys(): [on: boolean, turn: (on: boolean) => void] {
  const turn = (on: boolean): void => {
    localStorage.setItem(SWITCH, on ? "on" : "off");
    for (const listener of listeners) listener();
  };
  return [useSyncExternalStore(subscribe, singleKeysAreOn, () => true), turn];
}

const TAKES_TYPING =
  "input:not([type=checkbox], [type=radio], [type=button]), textarea, select, [contenteditable]";

/** The name that a shortcut would give this key press, or null where none may take it. */
function nameOf(event: KeyboardEvent): string | null {
  if (event.defaultPrevented || event.isComposing || event.altKey || document.querySelector("dialog[open]"))
    return null;
  if (event.ctrlKey || event.metaKey) return `Mod+${event.shiftKey ? "Shift+" : ""}${event.key}`;
  const typing = event.target instanceof Element && event.target.matches(TAKES_TYPING);
  return typing || !singleKeysAreOn() ? null : event.key;
}

export function useShortcuts(shortcuts: readonly Shortcut[]): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const name = nameOf(event);
    const shortcut = name !== null && shortcuts.find(({ keys, run }) => run && keys.includes(name));
    if (!shortcut) return;
    event.preventDefault();
    shortcut.run?.();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, []);
}
