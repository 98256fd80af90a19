/** The rules on a batch's name, header and trailer. */
import type { Attestation } from "@/lib/core/certification/attestation";
import { placeOfName } from "@/lib/core/edits/finding";
import type { NcpdpEdit } from "@/lib/core/ncpdp/rules";
import { type Identifier, identifiersOf } from "@/lib/core/plan";
import { listOf } from "@/lib/core/values/words";
import { PHARMACY_GUIDE as source } from "../edits/sources";
import type { ArizonaSettings } from "../settings";
import { PHARMACY_INPUT_MODE, type Sender, senderOf } from "./sender";

const ON_HEADER = { severity: "reject-file", source, on: "header" } as const;

const PARTS: readonly {
  key: keyof Sender;
  name: string;
  form: RegExp;
  must: string;
  kind?: Identifier["kind"];
}[] = [
  {
    key: "acronym",
    name: "acronym",
    form: /^[\dA-Z]{3}$/i,
    must: "three letters or digits",
    kind: "submitter-code",
  },
  { key: "taxId", name: "tax ID", form: /^\d{9}$/, must: "nine digits", kind: "tax-id" },
  { key: "planId", name: "plan ID", form: /^\d{6}$/, must: "six digits", kind: "plan-id" },
  {
    key: "submitterNumber",
    name: "submitter number",
    form: /^[\dA-Z]{3}$/i,
    must: "three characters",
    kind: "submitter-number",
  },
  {
    key: "inputMode",
    name: "input mode",
    form: new RegExp(`^${PHARMACY_INPUT_MODE}$`),
    must: PHARMACY_INPUT_MODE,
  },
];

const SENDER: NcpdpEdit = {
  ...ON_HEADER,
  code: "az-ncpdp-sender",
  title: "The sender ID is not made up as required",
  fix: "Send your three-character acronym, nine-digit tax ID, six-digit plan ID and three-character submitter number (TSN), then the input mode 1, with nothing between them.",
  check(header, flag) {
    const sender = senderOf(header);
    const wrong = PARTS.find(({ key, form }) => !form.test(sender[key]));
    if (!wrong) return;
    const sent = sender[wrong.key] ? `"${sender[wrong.key]}"` : "missing";
    flag({
      at: header.at("senderId"),
      message: `The ${wrong.name} within the sender ID is ${sent}, but must be ${wrong.must}.`,
    });
  },
};

const OTHER_PLAN: NcpdpEdit = {
  ...ON_HEADER,
  code: "az-ncpdp-other-plan",
  title: "The file names another plan",
  fix: "Check that you chose the right file and the right plan.",
  needs: "partners",
  check(header, flag, { plan }) {
    const sender = senderOf(header);
    for (const { key, name, kind } of PARTS) {
      const own = kind && identifiersOf(plan!, kind);
      // A plan that sends only 837s needs no acronym, so the state may not have recorded one.
      if (!own || own.includes(sender[key].toUpperCase()) || (key === "acronym" && own.length === 0))
        continue;
      return flag({
        at: header.at("senderId"),
        message: `The file is sent under the ${name} ${sender[key]}, which does not belong to ${plan!.name}.`,
        expected: listOf(own, "or"),
      });
    }
  },
};

function receiverEdit({ receiverId }: ArizonaSettings): NcpdpEdit {
  const hyphenated = receiverId.replace(/\d{7}$/, "-$&");
  return {
    ...ON_HEADER,
    code: "az-ncpdp-receiver",
    title: "The file is not addressed to AHCCCS",
    fix: `Send ${hyphenated} as the receiver ID (880-K7), with or without the hyphen.`,
    check(header, flag) {
      const sent = header.text("receiverId");
      if (sent === receiverId || sent === hyphenated) return;
      const message = `The receiver ID is ${sent || "blank"}, which is not AHCCCS's.`;
      flag({ at: header.at("receiverId"), message, expected: hyphenated });
    },
  };
}

const LONGEST_NAME = 25;
const APPLICATION_EXTENSIONS = /(\.(tmp|zip|gz|7z|rar|bad|csv|rtf|pdf|docx?|xls[xm]?|od[st]|xml|html?))+$/i;

/** Keeps as much of the given name as it can. */
function rightName(given: string, suffix = ""): string {
  const [, stem = "", extension = ""] = /^(.*?)(\.\w{1,4})?$/s.exec(
    given.replace(APPLICATION_EXTENSIONS, ""),
  )!;
  const ending = suffix + extension;
  const name = [...stem].slice(0, LONGEST_NAME - ending.length).join("") + ending;
  return name.replace(APPLICATION_EXTENSIONS, "") || "pharmacy.txt";
}

export function nameSetAside(given: string): string {
  const [, before = given, count = 1, after = ""] = /^(.*)-aside(\d*)(\.\w+)?$/s.exec(given) ?? [];
  return before === given
    ? rightName(given, "-aside")
    : rightName(before + after, `-aside${Number(count || 1) + 1}`);
}

const FILE_NAME: NcpdpEdit = {
  ...ON_HEADER,
  code: "az-ncpdp-file-name",
  severity: "warning",
  title: "The file's name does not follow the convention",
  fix: `Give it a name of at most ${LONGEST_NAME} characters, without .tmp, .zip or another application's extension.`,
  check(_header, flag, { fileName }) {
    const expected = fileName && rightName(fileName);
    if (expected === fileName) return;
    flag({
      at: placeOfName(fileName),
      message: `The file should have a name such as ${expected}.`,
      expected,
    });
  },
};

export function headerEdits(settings: ArizonaSettings): NcpdpEdit[] {
  return [FILE_NAME, SENDER, OTHER_PLAN, receiverEdit(settings)];
}

/** The field has 35 characters, so the word may be cut short or run into the name. */
const ATTESTS =
  /(?:\bI )?(?:(?:attest|certif)(?:ed|ied|ies|y|[ei]?[eo]r|ing|(?:ic)?ation|s\b)?|\b(?:attst?d?|att|cert)\b)(?:\W+by\b)?/i;
const DENIES = /\b(?:not\W*|un)(?:att|cert)/i;

/** What is left of the message without its word of attestation, if it has one and that is a name. */
function signerIn(message: string): string | undefined {
  const words = message.replaceAll("_", " ");
  if (!ATTESTS.test(words) || DENIES.test(words)) return undefined;
  const signer = words.replace(ATTESTS, " ").replace(/^[\s:.,-]+|[\s:,-]+$/g, "");
  return /\p{L}{2}/u.test(signer) ? signer : undefined;
}

export function attestationEdit(attested?: (attestation: Attestation) => void): NcpdpEdit {
  return {
    code: "az-ncpdp-attestation",
    severity: "reject-file",
    title: "The batch's trailer has no attestation",
    fix: "In the trailer's message (504-F4), send the word Attested, then the name and title of your CEO, CFO or their delegate.",
    source,
    on: "trailer",
    check(trailer, flag) {
      const statement = trailer.text("trailerMessage");
      const signer = signerIn(statement);
      if (signer) return attested?.({ signer, statement, place: "504-F4 of the batch trailer" });
      flag({
        at: trailer.at("trailerMessage"),
        message: statement
          ? "The trailer's message does not say that the data is attested, and by whom."
          : "The trailer's message is blank, but must attest to the data.",
        expected: "Attested NAME TITLE",
      });
    },
  };
}
