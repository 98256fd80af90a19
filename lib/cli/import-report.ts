import type { ImportError, ImportKind } from "@/lib/core/reference/kind";
import { countOf, withCommas } from "@/lib/core/values/words";
import type { Outcome } from "@/lib/server/reference/imports/at-once";
import type { Options } from "@/lib/server/reference/imports/options";
import type { Change } from "@/lib/server/reference/imports/preview";

const ERRORS_SHOWN = 50;
const EXAMPLES_SHOWN = 3;

export const FLAGS: Record<keyof Options, string> = {
  from: "--from",
  to: "--to",
  complete: "--complete",
  dateOrder: "--date-order",
  sheet: "--sheet",
  replace: "--replace",
};

export function asJson({ result, kind, preview, pends, errors }: Outcome): string {
  const { rows, counts, examples, notices } = preview;
  const errorsOmitted = preview.errors - errors.length;
  const flagged = errors.map(({ option, ...error }) => ({ ...error, flag: option && FLAGS[option] }));
  const report = { kind, result, rows, counts, pends, examples, notices, errors: flagged, errorsOmitted };
  return `${JSON.stringify(report, null, 2)}\n`;
}

export function asText(outcome: Outcome, kind: ImportKind): string {
  const { name, result, preview } = outcome;
  const parts = [
    [`${name}: ${kind.title}`, ...preview.notices.map((notice) => `  ${notice}`)],
    ...(result === "faulty" ? [errorLines(outcome)] : changeLines(outcome)),
    [conclusion(outcome)],
  ];
  // The file's own text must not steer the terminal.
  const safe = (line: string): string => line.replace(/\p{Cc}/gu, "\ufffd");
  return `${parts.map((lines) => lines.map(safe).join("\n")).join("\n\n")}\n`;
}

function errorLines({ errors, preview }: Outcome): string[] {
  const more = preview.errors - ERRORS_SHOWN;
  const rest = more > 0 ? [`  … and ${countOf(more, "more error")}, which --json lists.`] : [];
  return [...errors.slice(0, ERRORS_SHOWN).map(errorLine), ...rest];
}

function errorLine({ line, column, message, option }: ImportError): string {
  const place = [line && `Line ${line}`, column].filter(Boolean).join(", ");
  return `  ${place && `${place}: `}${message}${option ? ` (${FLAGS[option]})` : ""}`;
}

function changeLines({ preview: { counts, examples } }: Outcome): string[][] {
  return (["added", "changed", "removed", "unchanged"] as const).map((change) => [
    `${withCommas(counts[change])} ${change}`,
    ...examples
      .filter((example) => example.change === change)
      .slice(0, EXAMPLES_SHOWN)
      .flatMap(exampleLines),
  ]);
}

function exampleLines({ change, key, name, facts }: Change): string[] {
  const oneLine = (text: string): string => text.replaceAll("\n", " | ") || "none";
  return [
    `  ${key} ${name}`.trimEnd(),
    ...facts.map(({ label, before, after }) => {
      const words =
        change === "changed" ? `${oneLine(before)} → ${oneLine(after)}` : oneLine(before || after);
      return `    ${label}: ${words}`;
    }),
  ];
}

function conclusion({ result, preview, pends }: Outcome): string {
  const open = countOf(pends, "open pend");
  switch (result) {
    case "faulty":
      return `${countOf(preview.errors, "error")}. Nothing was loaded.`;
    case "overtaken":
      return "Nothing was loaded: someone changed the list or this import meanwhile. Run the command again.";
    case "previewed":
      return `Nothing was loaded. Add --apply to load it${pends > 0 ? `, and ${open} will be edited again` : ""}.`;
    case "loaded":
      return pends > 0 ? `Loaded. The portal's worker will edit ${open} again.` : "Loaded.";
  }
}
