import { begins, type TextSign } from "@/lib/core/responses/sign";
import { FILE_TYPE_CODE, TRAILER_MARK } from "../layouts";

/** The .641 and the .241 have one header and trailer, so with no `record` between them only the name tells. */
export function framedSign(extension: string, record: RegExp): TextSign {
  const body = new RegExp(`\\n(?:${TRAILER_MARK}|${record.source})`);
  return { ...begins(/.{6}\d{8}/, FILE_TYPE_CODE, body), named: `\\.${extension}\\b` };
}

export function printedSign(number: string): TextSign {
  return begins(`REPORT ID: ECHAR${number}`);
}
