import { atLevel, type Message } from "./declare";

const ofFile = atLevel("reject-file");

const WHOLE_FILE = "Send the file as your system wrote it, from its AA0 through its ZA0.";
const RIGHT_PLAN =
  "Check that you chose the right file and the right plan. Send your trading partner number as the submitter ID.";

export const FILE = {
  targetSystem: ofFile(
    "target-system",
    "File Header's Target System must be 'H'",
    "The target system is not H",
    "Send H, which stands for encounter data.",
  ),
  noHeader: ofFile(
    "no-header",
    "First Record on Tape Not a File Header",
    "The file does not begin with its header",
    WHOLE_FILE,
  ),
  submissionType: ofFile(
    "submission-type",
    "Submission Type (AA0) Is Invalid",
    "The submission type is blank",
    "Fill in the submission type. Any value will do.",
  ),
  mode: ofFile(
    "mode",
    '"AA0" Prod/Test Indicator Field Invalid',
    "The file is not rightly marked as test or production",
    "Send PROD or TEST, and send the file in that mode.",
  ),
  submitter: ofFile(
    "submitter",
    "Submitter Not on Provider File",
    "The submitter ID is not your plan's",
    RIGHT_PLAN,
  ),
  notIntermediary: ofFile(
    "not-intermediary",
    "Provider Type Not a Tape Intermediary",
    "The submitter ID is not one that files are sent under",
    RIGHT_PLAN,
    "partners",
  ),
  noClaims: ofFile(
    "no-claims",
    "No NSF Claims Exist On The Tape",
    "The file has no claims",
    "Check the extract that made it. With no claims to report, send no file.",
  ),
  runDate: ofFile(
    "run-date",
    "Invalid or Missing Date On Parameter",
    "The file's date is missing or is no date",
    "Give the day on which the file was made, as CCYYMMDD.",
  ),
  repeated: ofFile(
    "repeated",
    "Batch Already Processed",
    "The submission number has already been used",
    "If the file was sent before, do not send it again. If it is new, give it a submission number of its own.",
    "history",
  ),
  noBatchTrailer: ofFile(
    "no-batch-trailer",
    "Batch Header Found with No Prior Batch Trailer",
    "A batch has no trailer",
    "End each batch with a YA0 record.",
  ),
  batchNumber: ofFile(
    "batch-number",
    '"YA0" Batch Number Does Not Match "BA0" Batch No',
    "A batch's trailer and header have different numbers",
    "Repeat the BA0's batch number in its YA0.",
  ),
  noTrailer: ofFile(
    "no-trailer",
    'Last Record of File Not "ZA0" *Abend**',
    "The file has no trailer",
    `It may have been cut short. ${WHOLE_FILE}`,
  ),
  afterTrailer: ofFile(
    "after-trailer",
    '"ZA0" Record Not Last Record of File',
    "Records follow the file's trailer",
    "Send one ZA0, as the last record.",
  ),
  secondHeader: ofFile(
    "second-header",
    "Multiple File Header (AA0) Found",
    "The file has more than one header",
    "Send each file by itself. Do not join them.",
  ),
  version: ofFile(
    "version",
    null,
    "The file is not of version 2.00 or 3.01",
    "Send NSF 2.00 or 3.01, and give 00200 or 00301 as the national version.",
  ),
  recordLength: ofFile(
    "record-length",
    null,
    "The records are not 320 characters long",
    "Write 320 characters in each record. Break lines only between records, or not at all.",
  ),
};

const ofBatch = atLevel("reject-batch");

export const BATCH = {
  noHeader: ofBatch(
    "no-batch-header",
    '"BA0" Record Missing or out of Sequence',
    "A batch does not begin with its header",
    "Begin each provider's claims with a BA0 record, and put any BA1 straight after it.",
  ),
  noProvider: ofBatch(
    "batch-provider",
    "Provider Number is zeros, set default value",
    "The batch has no provider number",
    "Send the provider's seven-digit Medicaid number.",
  ),
  checkDigit: ofBatch(
    "batch-check-digit",
    "Provider Check Digit Calculation Error",
    "The batch's provider number fails its check digit",
    "Compare the number with the provider's registration.",
  ),
};

/** The two messages of one count in a trailer. */
export interface CountMessages {
  noun: string;
  notNumeric: Message;
  outOfBalance: Message;
}

const COUNTED: Readonly<Record<string, string>> = {
  claim: "Count the CA0 records.",
  "service line": "Count the FA0 records.",
  record: "A batch's count runs from its BA0 through its YA0, and the file's is the sum of these.",
  batch: "Count the BA0 records.",
};

function count(
  level: "file" | "batch",
  noun: string,
  notNumeric: string,
  outOfBalance: string,
): CountMessages {
  const declare = level === "file" ? ofFile : ofBatch;
  const code = `${level}-${noun.replace("service ", "")}-count`;
  const title = `The ${level}'s ${noun} count`;
  return {
    noun,
    notNumeric: declare(
      `${code}-form`,
      notNumeric,
      `${title} is not a number`,
      "Fill the field with digits, behind zeros.",
    ),
    outOfBalance: declare(
      code,
      outOfBalance,
      `${title} is out of balance`,
      `${COUNTED[noun]} If the count is right, records were lost or added.`,
    ),
  };
}

export const FILE_COUNTS = {
  batches: count(
    "file",
    "batch",
    "File Batch Count (ZA0) is Not Numeric",
    "File Batch Count (ZA0) Out of Balance",
  ),
  claims: count(
    "file",
    "claim",
    "File Claim Count (ZA0) is Not Numeric",
    "File Claim Count (ZA0) Out of Balance",
  ),
  lines: count(
    "file",
    "service line",
    "File Service Line Count (ZA0) is Not Numeric",
    "File Service Line Count (ZA0) Out of Balance",
  ),
  records: count(
    "file",
    "record",
    "File Record Count (ZA0) is Not Numeric",
    "File Record Count (ZA0) Out of Balance",
  ),
};

export const BATCH_COUNTS = {
  claims: count(
    "batch",
    "claim",
    "Batch Claim Count Is Not Numeric",
    "Batch Claim Count (YA0) Out of Balance",
  ),
  lines: count(
    "batch",
    "service line",
    "Batch Service Line Count Is Not Numeric...",
    "Batch Service Line Count (YA0) Out of Balance",
  ),
  records: count(
    "batch",
    "record",
    "Batch Record Count (YA0) Is Not Numeric",
    "Batch Record Count (YA0) Out of Balance",
  ),
};
