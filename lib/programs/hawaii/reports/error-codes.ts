/**
 * The .241 has four characters for an edit. The manual prints none of the state's, so these are ours: lower-case
 * letters, in a program whose own codes are all capitals. Plans program against them, so never change or reuse one.
 */
export const ERROR_CODES: Readonly<Record<string, string>> = {
  "hi-record-type": "rtyp",
  "hi-required": "need",
  "hi-not-blank": "xtra",
  "hi-malformed": "form",
  "hi-principal-procedure": "ppro",
  "hi-code-invalid": "code",
  "hi-provider-id": "prid",
  "hi-diagnosis-form": "dxfm",
  "hi-default-diagnosis": "dxdf",
  "hi-other-diagnoses": "dxot",
  "hi-date-order": "date",
  "hi-total": "sums",
  "hi-status-reason": "rsnc",
  "hi-duplicate-line": "duln",
  late: "late",
  "hi-very-late": "last",
  "member-unknown": "mbid",
  "member-not-enrolled": "mben",
  "member-not-eligible": "mbel",
  "member-deceased": "mbdd",
  "birth-date-mismatch": "mbbd",
  "sex-mismatch": "mbsx",
  "provider-not-registered": "prrg",
  "hi-group-renders": "prgp",
  "hi-default-provider": "prdf",
  "provider-not-eligible": "prel",
  "diagnosis-invalid": "dxcd",
  "icd-procedure-invalid": "icdp",
  "procedure-invalid": "proc",
  "modifier-invalid": "modf",
  "revenue-code-unlisted": "revc",
  "ndc-unlisted": "drug",
  "procedure-place": "pxpl",
  "procedure-modifier": "pxmd",
  "procedure-age": "pxag",
  "procedure-sex": "pxsx",
  "procedure-units": "pxun",
  "hi-record-id-reused": "duid",
  "original-not-found": "ornf",
  "original-other-form": "orfm",
  "hi-original-not-pended": "ornp",
  "hi-duplicate-pharmacy": "durx",
  "hi-duplicate-dental": "dudn",
  "hi-duplicate-ub92": "duub",
  "hi-duplicate-1500": "dumd",
  "duplicate-elsewhere": "duel",
  "benefit-limit": "lmit",
};

/** A stored finding can outlive its edit. */
const OTHER = "othr";

export function errorCodeOf(code: string): string {
  return Object.hasOwn(ERROR_CODES, code) ? ERROR_CODES[code]! : OTHER;
}
