/** Faults in the claim guides other than the 5010 837P, by guide and by the one edit that each must raise. */
import type { SampleName } from "../../claims/testing/bodies";
import { after, all, type Change, drop, dropAll, facility, set, swap, withoutNpi } from "./changes";
import type { Case } from "./faults";

const statement = (dates: string): Change => set("DTP*434", 3, dates);

/** The 5010 stay, moved so that it starts on 28 September 2015. */
export const stayUntil = (day: string): Change =>
  all(statement(`20150928-${day}`), set("DTP*435", 3, "201509280815"), drop("DTP*472"));

export const ICD_9_STAY = all(
  swap("HI*ABK", "HI*BK:5409:::::::Y"),
  swap("HI*ABJ", "HI*BJ:78903"),
  drop("HI*ABF"),
  swap("HI*BBR", "HI*BR:4701:D8:20150929"),
);

export const predetermination = all(set("CLM", 19, "PB"), dropAll("DTP*472"));

export const OTHER_FAULTS: Record<Exclude<SampleName, "5010 837P">, Record<string, Case[]>> = {
  "5010 837I": {
    "line-balance": [["a wrong line charge", set("SV2", 3, "110"), { field: "SV203", expected: "100.10" }]],
    "amount-precision": [["a fine non-covered charge", set("SV2", 7, "10.001"), { field: "SV207" }]],
    "units-precision": [["fine units", set("SV2", 5, "3.0001"), { field: "SV205" }]],
    "npi-invalid": [["the attending provider's", set("NM1*71", 9, "1245319598"), { ack: "A7:562:71" }]],
    "provider-id-missing": [["the attending provider's", withoutNpi("71"), { loop: "2310A" }]],
    "rendering-id-missing": [
      ["none", after("PRV", "NM1*82*1*FENN*ODA"), { loop: "2310D", ack: "A6:562:82" }],
    ],
    "zip-nine-digits": [
      ["the facility's", after("PRV", facility("80535")), { loop: "2310E", ack: "A7:500:77" }],
    ],
    "date-range-order": [
      ["the statement", statement("20261004-20260930"), { fieldName: "Statement date" }],
      ["a line", swap("DTP*472", "DTP*472*RD8*20261003-20261002"), { loop: "2400" }],
    ],
    "service-date-future": [["the statement's end", statement("20261001-20261216"), { loop: "2300" }]],
    "service-before-birth": [["the statement's start", set("DMG", 2, "20261003"), { loop: "2300" }]],
    "diagnosis-set": [
      [
        "ICD-9 on a stay that ends in October 2015",
        all(stayUntil("20151001"), ICD_9_STAY, drop("HI*BR")),
        { expected: "ABK" },
      ],
      ["an ICD-9 admitting diagnosis", swap("HI*ABJ", "HI*BJ:78903"), { expected: "ABJ" }],
    ],
    "diagnosis-malformed": [
      ["an external cause", after("HI*ABJ", "HI*ABN:W19.XXXA"), { expected: "W19XXXA" }],
    ],
    "diagnosis-repeated": [
      [
        "the principal one again",
        set("HI*ABF", 1, "ABF:K3580"),
        { message: "The other diagnosis K3580 is already listed as principal diagnosis." },
      ],
    ],
    "condition-code-invalid": [["one character", swap("HI*BG", "HI*BG:1"), { field: "HI01-2" }]],
    "value-code-invalid": [["a lost zero", set("HI*BE", 2, "BE:1:::900"), { field: "HI02-2" }]],
    "occurrence-code-invalid": [
      ["an occurrence", swap("HI*BH", "HI*BH:1:D8:20260930"), { fieldName: "Occurrence code" }],
      ["a span", swap("HI*BI", "HI*BI:740:RD8:20261002-20261003"), { fieldName: "Occurrence span code" }],
    ],
    "occurrence-span-order": [
      ["backward", swap("HI*BI", "HI*BI:74:RD8:20261003-20261002"), { field: "HI01-4" }],
    ],
    "icd-procedure-set": [["ICD-9 in 2026", swap("HI*BBR", "HI*BR:4701:D8:20261002"), { expected: "BBR" }]],
    "icd-procedure-malformed": [
      ["an O for a zero", swap("HI*BBR", "HI*BBR:ODTJ4ZZ:D8:20261002"), { field: "HI01-2" }],
      ["a CPT code", after("HI*BBR", "HI*BBQ:44970:D8:20261002"), { value: "44970" }],
    ],
    "procedure-malformed": [["four characters", set("SV2", 2, "HC:1885", 2), { field: "SV202-2" }]],
    "modifier-malformed": [["lower case", set("SV2", 2, "HC:J1885:jw", 2), { field: "SV202-3" }]],
    "remark-code-invalid": [["on a stay", after("OI", "MIA*3****45"), { field: "MIA05" }]],
    "bill-type-invalid": [
      ["a leading zero", set("CLM", 5, "01:A:1"), { field: "CLM05-1" }],
      ["a frequency in lower case", set("CLM", 5, "11:A:q"), { field: "CLM05-3" }],
    ],
    "patient-status-invalid": [["a lost zero", set("CL1", 3, "1"), { field: "CL103" }]],
    "attending-provider-missing": [["none", dropAll("NM1*71", "PRV"), { loop: "2310A", missing: true }]],
    "line-outside-statement": [
      [
        "the day after",
        set("DTP*472", 3, "20261005"),
        { message: "The service date 2026-10-05 is outside the statement, 2026-10-01 to 2026-10-04." },
      ],
      ["the day before", set("DTP*472", 3, "20260930"), { loop: "2400" }],
    ],
    "revenue-code-invalid": [["a lost zero", set("SV2", 1, "120"), { field: "SV201" }]],
    "non-covered-over-charge": [["by a cent", set("SV2", 7, "100.11"), { field: "SV207" }]],
    "stay-admission-date-missing": [["none", drop("DTP*435"), { field: "DTP", missing: true }]],
    "admission-after-statement": [["the day after", set("DTP*435", 3, "202610050815"), { field: "DTP03" }]],
    "admission-details-missing": [["no source", set("CL1", 2, ""), { field: "CL102", ack: "A6:229" }]],
    "admitting-diagnosis-missing": [["none", drop("HI*ABJ"), { fieldName: "Admitting diagnosis" }]],
    "discharge-hour-missing": [["none", drop("DTP*096"), { fieldName: "Discharge hour" }]],
    "present-on-admission-missing": [
      ["on no diagnosis", all(swap("HI*ABK", "HI*ABK:K3580"), drop("HI*ABF")), { field: "HI01-9" }],
    ],
  },
  "5010 837D": {
    "line-balance": [["a wrong line charge", set("SV3", 2, "110"), { field: "SV302" }]],
    "place-invalid": [["on a line", set("SV3", 3, "00"), { field: "SV303" }]],
    "frequency-invalid": [["an interim bill", set("CLM", 5, "11:B:2"), { expected: "1, 7 or 8" }]],
    "accident-date-missing": [["none", set("CLM", 11, "OA"), { fieldName: "Accident date" }]],
    "service-date-future": [["the claim's", set("DTP*472", 3, "20261216"), { loop: "2300" }]],
    "diagnosis-set": [["ICD-9 in 2026", after("DTP*472", "HI*BK:52100"), { expected: "ABK" }]],
    "diagnosis-pointer": [
      [
        "no diagnosis",
        set("SV3", 11, "1"),
        { field: "SV311-1", message: "The line points at diagnosis 1, but the claim has no diagnoses." },
      ],
    ],
    "dental-procedure-malformed": [["no D", set("SV3", 1, "AD:02392"), { field: "SV301-2" }]],
    "service-date-missing": [
      ["on one line", drop("DTP*472"), { loop: "2400" }],
      ["anywhere", dropAll("DTP*472"), { loop: "2300" }],
    ],
    "predetermination-dated": [["dated", set("CLM", 19, "PB"), { field: "DTP03" }]],
    "tooth-invalid": [
      ["tooth 33", set("TOO", 2, "33"), { field: "TOO02" }],
      ["tooth U", set("TOO", 2, "U"), { value: "U" }],
    ],
    "missing-tooth-invalid": [["tooth 0", after("DTP*472", "DN2*0*M****JP"), { field: "DN201" }]],
    "surface-repeated": [["M twice", set("TOO", 3, "M:O:M"), { field: "TOO03-3" }]],
    "mouth-area-invalid": [["letters", set("SV3", 4, "10:UL", 2), { field: "SV304-2" }]],
    "prior-placement-missing": [["none", set("SV3", 5, "R"), { fieldName: "Prior placement date" }]],
    "orthodontic-months": [
      ["more left than in all", after("DTP*472", "DN1*24*25"), { field: "DN102" }],
      ["below zero", after("DTP*472", "DN1*-1"), { field: "DN101" }],
    ],
  },
  "4010 837P": {
    "billing-tax-id-missing": [["none", drop("REF*EI"), { loop: "2010AA" }]],
    "other-subscriber-birth-date-missing": [["none", drop("DMG", 2), { loop: "2320" }]],
    "diagnosis-pointer-missing": [["none", set("SV1", 7, ""), { field: "SV107-1" }]],
    "diagnosis-pointer": [["no diagnosis", all(drop("HI"), set("SV1", 7, "1")), { field: "SV107-1" }]],
    "diagnosis-malformed": [
      ["ICD-9 in 2026", set("HI", 1, "BK:25000"), { value: "25000" }],
      [
        "ICD-10 in 2014",
        all(set("DTP*472", 3, "20140101"), set("HI", 2, "BF:4019"), set("HI", 1, "BK:J189")),
        { value: "J189" },
      ],
    ],
    "frequency-invalid": [["an interim bill", set("CLM", 5, "11::2"), { expected: "1, 6, 7 or 8" }]],
    "accident-date-missing": [["a third cause", set("CLM", 11, "EM:AP:OA"), { field: "DTP" }]],
    "admission-date-expected": [["none", set("CLM", 5, "21::1"), { field: "DTP" }]],
    "ambulance-details-missing": [["none", set("CLM", 5, "41::1"), { field: "CR1" }]],
  },
  "4010 837I": {
    "principal-diagnosis-missing": [["none", drop("HI*BK"), { field: "HI", missing: true }]],
    "admitting-diagnosis-missing": [["none", swap("HI*BK", "HI*BK:J189"), { field: "HI02" }]],
    "admission-details-missing": [["no CL1", drop("CL1"), { field: "CL1" }]],
    "stay-admission-date-missing": [["none", drop("DTP*435"), { field: "DTP" }]],
    "attending-provider-missing": [["none", drop("NM1*71"), { loop: "2310A" }]],
    "icd-procedure-malformed": [
      ["ICD-9 in 2026", after("HI*BF", "HI*BR:4701:D8:20261002"), { value: "4701" }],
    ],
    "revenue-code-invalid": [["two digits", set("SV2", 1, "12"), { field: "SV201" }]],
  },
  "4010 837D": {
    "service-date-missing": [["anywhere", drop("DTP*472"), { loop: "2300" }]],
    "prior-placement-missing": [["none", set("SV3", 5, "R"), { loop: "2400" }]],
    "tooth-invalid": [["tooth 33", set("TOO", 2, "33"), { field: "TOO02" }]],
  },
};
