import { countOf } from "@/lib/core/values/words";

export { formatDay, formatDays } from "@/lib/core/values/day";

const COUNT = new Intl.NumberFormat("en-US");

export function formatCount(count: number): string {
  return COUNT.format(count);
}

export function formatSize(bytes: number): string {
  if (bytes < 1024) return countOf(bytes, "byte");
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${["KB", "MB", "GB"][power - 1]}`;
}

/** "03/09/2026, 2:05 PM MST". */
export function formatTime(instant: string | Date, timeZone: string, seconds: boolean = false): string {
  const text = new Date(instant).toLocaleString("en-US", {
    timeZone,
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
    hour: "numeric",
    minute: "2-digit",
    second: seconds ? "2-digit" : undefined,
    timeZoneName: "short",
  });
  // Node and the browsers disagree on the space before "PM", which would break hydration.
  return text.replace(/\s/g, " ");
}

/** Control characters as their Unicode pictures (␉, ␀), since a fault that cannot be seen cannot be fixed. */
export function showControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => {
    const code = control.charCodeAt(0);
    return code < 32 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });
}
