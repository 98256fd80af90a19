import type { Finding } from "../edits/finding";
import type { ResponseKind, Statement } from "./response";
import { begins } from "./sign";

const MOST_CAUSES = 20;
const FAULT = /^(Line \d+) \((\S+)\): (.*)\r\nTo fix: (.*)$/gm;

/** What tells a partner with no browser why its file was rejected. `faults` has one finding for each cause. */
export function writeRejectionNotice(
  { id, name, sha256 }: { id: string; name: string; sha256: string },
  faults: readonly Finding[],
): string {
  const lines = [
    `${name} was rejected, and nothing in it was taken.`,
    `SHA-256: ${sha256}`,
    ...faults
      .slice(0, MOST_CAUSES)
      .flatMap(({ line, code, message, fix }) => [
        "",
        `Line ${line} (${code}): ${message}`,
        `To fix: ${fix}`,
      ]),
    "",
    `Each cause is shown once, up to ${MOST_CAUSES}. The portal lists every finding, at /files/${id}`,
  ];
  return lines.map((line) => `${line.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ")}\r\n`).join("");
}

async function* explain(pieces: AsyncIterable<string>): AsyncIterable<Statement> {
  let text = "";
  for await (const piece of pieces) text += piece;
  for (const [, subject = "", codes, message, fix] of text.matchAll(FAULT))
    yield { tone: "bad", subject, text: `${message} ${fix}`, codes };
}

export const REJECTION_NOTICE_KIND: ResponseKind = {
  kind: "rejection-notice",
  sign: begins(/.* was rejected, and nothing in it was taken\.\nSHA-256: /),
  title: "Notice of rejection",
  purpose: "Says in plain words why a file that was sent by SFTP was rejected. Its layout is ours.",
  explain,
};
