/** The parts of a file whose fields stand at fixed positions, in their order. */
import { code, date, digits, text, time } from "./field";

export const STX = "\x02";
export const ETX = "\x03";
/** Each comes before what it is named for. */
export const FIELD_SEPARATOR = "\x1c";
export const CLAIM_SEPARATOR = "\x1d";
export const SEGMENT_SEPARATOR = "\x1e";

/** A record's type follows its STX. */
export const RECORD_TYPES = { header: "00", detail: "G1", trailer: "99" } as const;

export const MOST_CLAIMS = 4;

/** The reject code for a fault of syntax. The batch's own fields have no other. */
export const SYNTAX_ERROR = "R8";

export const BATCH_HEADER = {
  transmissionType: code(
    "880-K6",
    "Transmission type",
    { T: "transactions", R: "responses", E: "errors" },
    SYNTAX_ERROR,
  ),
  senderId: text("880-K1", "Sender ID", 24, SYNTAX_ERROR),
  batchNumber: digits("806-5C", "Batch number", 7, SYNTAX_ERROR),
  createdOn: date("880-K2", "Creation date", SYNTAX_ERROR),
  createdAt: time("880-K3", "Creation time", SYNTAX_ERROR),
  fileType: code("702", "File type", { P: "production", T: "test" }, SYNTAX_ERROR),
  batchVersion: text("102-A2", "Batch version", 2, "02"),
  receiverId: text("880-K7", "Receiver ID", 24, SYNTAX_ERROR),
};

export const BATCH_TRAILER = {
  closedBatch: digits("806-5C", "Batch number", 7, SYNTAX_ERROR),
  recordCount: digits("751", "Record count", 10, SYNTAX_ERROR),
  trailerMessage: text("504-F4", "Message", 35, SYNTAX_ERROR),
};

const reference = text("880-K5", "Transaction reference number", 10, SYNTAX_ERROR);
const version = text("102-A2", "Version", 2, "02");
const transactionCode = code(
  "103-A3",
  "Transaction code",
  { B1: "billing", B2: "reversal", B3: "rebill" },
  "03",
);
const transactionCount = digits("109-A9", "Transaction count", 1);
const pharmacyQualifier = digits("202-B2", "Pharmacy ID qualifier", 2);
const pharmacyId = text("201-B1", "Pharmacy ID", 15, "05");
const serviceDate = date("401-D1", "Date of service", "15");

/** A detail record, up to its first segment. */
export const REQUEST_HEADER = {
  reference,
  bin: digits("101-A1", "BIN", 6, "01"),
  version,
  transactionCode,
  processorControl: text("104-A4", "Processor control number", 10, "04"),
  transactionCount,
  pharmacyQualifier,
  pharmacyId,
  serviceDate,
  softwareId: text("110-AK", "Software ID", 10),
};

export const RESPONSE_HEADER = {
  reference,
  version,
  transactionCode,
  transactionCount,
  headerStatus: code("501-F1", "Header status", { A: "accepted", R: "rejected" }),
  pharmacyQualifier,
  pharmacyId,
  serviceDate,
};

/** The qualifiers of a pharmacy's or a prescriber's ID. */
export const NPI = "01";
export const MEDICAID_ID = "05";
/** The qualifier of a product's ID. */
export const NDC = "03";
