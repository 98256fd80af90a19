export function folderKey(submissionId: string): string {
  return `submissions/${submissionId}`;
}

/** Where one reading of a file keeps what it makes. A reading that was given up cannot touch a later one's. */
export function readingKey(
  file: { id: string; reading: number },
  part?: "index" | "notes" | "rejections" | "responses",
): string {
  return `${folderKey(file.id)}/reading-${file.reading}${part ? `/${part}` : ""}`;
}
