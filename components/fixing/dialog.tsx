import { type ReactNode, useEffect, useId, useRef } from "react";
import { Button } from "../ui/button";
import { DIALOG_CLASS } from "../ui/confirm-button";

interface DialogProps {
  title: string;
  /** On the button that closes it. */
  leave: string;
  onClose(): void;
  /** The buttons that go on from here. Closing first gives the keyboard its place back. */
  actions(close: () => void): ReactNode;
  children: ReactNode;
}

/** Wide enough for a table of changes, and open for as long as it is rendered. */
export function WideDialog({ title, leave, onClose, actions, children }: DialogProps): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const close = (): void => (document.getElementById(id) as HTMLDialogElement | null)?.close();
  return (
    <dialog
      ref={dialog}
      id={id}
      aria-labelledby={`${id}-title`}
      onClose={(event) => event.target === event.currentTarget && onClose()}
      className={`${DIALOG_CLASS} mt-[8vh] max-h-[86vh] w-3xl!`}
    >
      <div className="space-y-3 p-5">
        <h2 id={`${id}-title`} className="text-lg font-semibold wrap-anywhere">
          {title}
        </h2>
        {children}
      </div>
      <div className="bottom-0 flex flex-wrap justify-end gap-2 border-t bg-surface px-5 py-3 sm:sticky">
        <Button onClick={close}>{leave}</Button>
        {actions(close)}
      </div>
    </dialog>
  );
}
