import { formedTypes } from "@/lib/core/sheet-forms/signs";
import { convert, csvOf, tableOf, workbookOf } from "@/lib/core/sheet-forms/testing/convert";
import { loadProgram } from "..";

export const PROGRAMS = { "new-york": await loadProgram("new-york"), ohio: await loadProgram("ohio") };
export const TYPES = Object.fromEntries(
  Object.values(PROGRAMS).flatMap((program) =>
    formedTypes(program.fileTypes).map((type) => [type.id, { program, type, form: type.sheet }]),
  ),
);

const CASE = { trackingId: "0123901", planId: "0654321", memberId: "001234567890", enrolledOn: "2025-09-01" };
const CASE_TEXT =
  "CASETRACKID|0123901~MCPMEDPROVNO|0654321~MEDRECIPIENTID|001234567890~MCPENROLLDATE|09/01/2025~DISENROLLDATE|~";

/** One valid row of each form, and the record that it must become. */
export const VALID = {
  "health-home": [
    {
      type: "C",
      memberId: "QX10203B",
      birthDate: "1970-02-03",
      gender: "F",
      begin: "2025-09-01",
      end: "2025-11-30",
      status: "E",
      healthHomeId: "00123456",
      agencyId: "07654321",
      converting: "N",
      endReason: "08",
      billingId: "00123456",
      address1: "5 Peña Way, Rear",
      zip: "06390",
      phone: "5185550101",
    },
    `CQX10203B02031970F0901202511302025E        0012345607654321N  0800123456${" ".repeat(40)}${"5 Peña Way, Rear".padEnd(122)}06390    5185550101          `,
  ],
  pcp: [
    {
      month: "2025-09",
      planId: "0654321",
      memberId: "001234567890",
      status: "2",
      providerId: "0012345",
      payment: "3",
    },
    "ENROLLMONTH|09/2025~MCPMEDPROVNO|0654321~MEDRECIPIENTID|001234567890~PCPSTATUS|2~PCPMEDICAIDID|0012345~PAYARRANGE|3~",
  ],
  screening: [
    {
      ...CASE,
      screeningCompleted: "T",
      screeningDate: "2025-10-02",
      screenedBy: "02",
      screeningConditions: "07,16",
    },
    `${CASE_TEXT}SCREENCOMPLETE|T~SCREENDATE|10/02/2025~SCREENBYIND|02~NONMEDSCRNRESULT|~MEDSCRNRESULT|07,16~OTHSCRMEDSCRN|~REASONSCREEN|~ASSESSCOMPLETE|~ASSESSDATE|~ASSESSRESULT|~OTHASSMEDSCRN|~REASONASSESS|~`,
  ],
  "case-management": [
    { ...CASE, id: "004411", action: "A", condition: "99", description: "Gout, chronic", from: "2025-10-02" },
    `${CASE_TEXT}CMDATA|004411,A,99,Gout, chronic,10/02/2025,~`,
  ],
};

export const table = (id, ...changes) =>
  tableOf(
    TYPES[id].form,
    (changes.length > 0 ? changes : [{}]).map((change) => ({ ...VALID[id][0], ...change })),
  );
export const recordOf = (id) => `${VALID[id][1]}\r\n`;
export const made = (id, file, options?) => convert(TYPES[id].program, file, options);
/** A number, a date or a formula needs a workbook. */
export const saved = (id, change) =>
  Object.values(change).every((value) => typeof value === "string")
    ? csvOf(table(id, change))
    : workbookOf(table(id, change));
