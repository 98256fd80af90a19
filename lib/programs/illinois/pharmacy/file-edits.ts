/** The rules on how a file is packed, named and numbered. */
import type { Flag } from "@/lib/core/edits/edit";
import { placeOfName } from "@/lib/core/edits/finding";
import type { CheckContext } from "@/lib/core/file-type";
import type { Fields, NcpdpEdit } from "@/lib/core/ncpdp/rules";
import type { Mode } from "@/lib/core/plan";
import { PROCESS as source } from "../edits/sources";
import { LAST_SEQUENCE, nextSequence, readName, rightName, usedSequences, writeName } from "./names";

function modeOf(header: Fields): Mode {
  return header.text("fileType") === "T" ? "test" : "production";
}

export const NOT_ZIPPED: NcpdpEdit = {
  code: "il-ncpdp-not-zipped",
  severity: "warning",
  title: "The pharmacy file is not zipped",
  fix: "Put each pharmacy batch into a zip of its own. This one was read as it is.",
  source,
  on: "header",
  check(_, flag, { zipped }) {
    if (!zipped)
      flag({ at: { line: 1, column: 1 }, message: "The batch was sent as plain text, not in a zip." });
  },
};

const NAME: NcpdpEdit = {
  code: "il-ncpdp-name",
  severity: "warning",
  title: "The pharmacy file's name does not follow the convention",
  fix: `Name the file PROD_IL_MCONAME_SEQNO_YYYYMMDD_S.zip: PROD or TEST, your plan's name, a sequence number from 1 to ${LAST_SEQUENCE}, and the day on which you send it.`,
  source,
  on: "header",
  check(header, flag, context) {
    const { fileName, zipped } = context;
    if (fileName === undefined) return;
    const right = rightName(modeOf(header), context);
    // The wrong mode, and the ending of a file that is not zipped, each have their own finding.
    const given = zipped ? fileName : `${fileName.replace(/\.\w*$/, "")}.zip`;
    const { mode = right.mode, sequence } = readName(fileName);
    if (sequence && given === writeName({ ...right, mode })) return;
    const expected = writeName(right);
    flag({ at: placeOfName(fileName), message: `The file should be named ${expected}.`, expected });
  },
};

const NAMED_MODE: NcpdpEdit = {
  code: "il-ncpdp-name-mode",
  severity: "warning",
  title: "The name's PROD or TEST is not what the batch says",
  fix: "The batch's header decides. If it is right, rename the file. If not, set its file type to P for production or T for test.",
  source,
  on: "header",
  check(header, flag, context) {
    const { fileName = "" } = context;
    const [named, mode] = [readName(fileName).mode, modeOf(header)];
    if (!named || named === mode) return;
    const expected = writeName(rightName(mode, context));
    const message = `The name says ${named}, but the batch is marked as ${mode}, and is taken as that. It should be named ${expected}.`;
    flag({ at: placeOfName(fileName), message, expected });
  },
};

function flagSequence(header: Fields, flag: Flag, context: CheckContext, fault: string): void {
  const sequence = nextSequence(context);
  const at = placeOfName(context.fileName!);
  if (!sequence)
    return flag({
      at,
      message: `${fault} Your plan has used the last number, so ask the state how to go on.`,
    });
  const expected = writeName({ ...rightName(modeOf(header), context), sequence });
  flag({ at, message: `${fault} The next number is ${Number(sequence)}.`, expected });
}

const SEQUENCE_REPEATED: NcpdpEdit = {
  code: "il-ncpdp-sequence-repeated",
  severity: "reject-file",
  title: "The sequence number has already been used",
  fix: "Give the file's name the next number. If these claims were sent before, do not send them again.",
  source,
  needs: "partners",
  on: "header",
  check(header, flag, context) {
    const sequence = Number(readName(context.fileName ?? "").sequence);
    if (usedSequences(context).includes(sequence))
      flagSequence(
        header,
        flag,
        context,
        `An earlier file of your plan has the sequence number ${sequence}.`,
      );
  },
};

/** Only a warning, since a file that was rejected and is sent again keeps its number. */
const SEQUENCE_LOWER: NcpdpEdit = {
  code: "il-ncpdp-sequence-lower",
  severity: "warning",
  title: "The sequence number is lower than an earlier file's",
  fix: "Never start the numbers again. If this file was only held up, or is sent again after a rejection, nothing need change.",
  source,
  needs: "partners",
  on: "header",
  check(header, flag, context) {
    const sequence = Number(readName(context.fileName ?? "").sequence);
    const used = usedSequences(context);
    const highest = Math.max(0, ...used);
    if (sequence < highest && !used.includes(sequence))
      flagSequence(
        header,
        flag,
        context,
        `The sequence number is ${sequence}, but your plan has already sent ${highest}.`,
      );
  },
};

export const FILE_EDITS = [NOT_ZIPPED, NAME, NAMED_MODE, SEQUENCE_REPEATED, SEQUENCE_LOWER];
