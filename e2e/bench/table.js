// Prints results as the Markdown of docs/performance.md.

export const inSeconds = (seconds) => `${seconds.toFixed(2)} s`;
export const inMilliseconds = (seconds) => `${Math.round(seconds * 1000)} ms`;
export const inMegabytes = (megabytes) => `${Math.round(megabytes)} MB`;
export const inCode = (text) => `\`${text}\``;

/** Each row has its cells by heading, and `met`. Says whether all met their targets. */
export function report(title, rows) {
  const shown = rows.map(({ met, ...cells }) => ({ ...cells, Met: met ? "yes" : "NO" }));
  const headings = Object.keys(shown[0]);
  const cells = shown.map((row) => headings.map((heading) => String(row[heading])));
  const widths = headings.map((heading, at) =>
    Math.max(heading.length, ...cells.map((row) => row[at].length)),
  );
  const lines = [headings, widths.map((width) => "-".repeat(width)), ...cells].map(
    (row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`,
  );
  console.log(`\n${title}\n\n${lines.join("\n")}`);
  return rows.every(({ met }) => met);
}
