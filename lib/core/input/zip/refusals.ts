import type { Edit } from "../../edits/edit";
import { LIMITS } from "../../limits";
import { listOf } from "../../values/words";
import { type Refusal, refusal, UNPACK } from "../refusals";

const ZIP_DAMAGED = refusal(
  "zip-damaged",
  "The zip is damaged or cut short",
  "Zip the file again, wait until the zip is written, and transfer it in binary mode.",
);

export const ZIP_UNSUPPORTED = refusal(
  "zip-unsupported",
  "The zip has a password, or is packed in an uncommon way",
  "Zip the file again with no password and the ordinary method, which is Deflate.",
);

export const ZIP_CONTENTS = refusal(
  "zip-contents",
  "The zip does not hold just one file of a type that may be zipped",
  "Put each file into a zip of its own, as the plain text that your claims system wrote.",
);

export const ZIP_TOO_LARGE = refusal(
  "zip-too-large",
  `The zip unpacks to more than ${LIMITS.fileBytes / 1024 ** 3} GB, or ${LIMITS.growth} times its size`,
  "Check that the right file was zipped. Split a large one's records into several files.",
);

/** Only a program that takes zips can raise these. */
export const ZIP_REFUSALS: readonly Edit[] = [ZIP_DAMAGED, ZIP_UNSUPPORTED, ZIP_CONTENTS, ZIP_TOO_LARGE];

export class ZipRefusal extends Error {
  constructor(
    readonly edit: Edit,
    message: string,
  ) {
    super(message);
  }
}

/** `what` completes "The file is …". It is absent for a file that the program takes, but not in a zip. */
export function wrongContents(
  name: string,
  what: string | undefined,
  allowed: readonly { title: string }[],
): Refusal {
  const titles = allowed.map(({ title }) => title);
  const rule = `Only this may be zipped: ${listOf(titles, "or")}.`;
  const message = `The zip holds ${name}, which ${what ? `is ${what}` : "must be sent as it is"}. ${rule}`;
  return { edit: ZIP_CONTENTS, message, fix: what ? undefined : UNPACK };
}

export function damaged(how: string): ZipRefusal {
  return new ZipRefusal(ZIP_DAMAGED, `The zip is damaged: ${how}.`);
}

export function cutShort(): ZipRefusal {
  return new ZipRefusal(ZIP_DAMAGED, "The zip stops before its end, so it was cut short or is damaged.");
}
