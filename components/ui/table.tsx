import type { ReactNode } from "react";

/** On a narrow screen the table scrolls sideways by itself, by keyboard too, and the page does not. */
export function Table({
  label,
  className = "",
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className={`scrolls-sideways relative -outline-offset-2 ${className}`}
    >
      <table className="data-table">
        <caption className="sr-only">{label}</caption>
        {children}
      </table>
    </div>
  );
}
