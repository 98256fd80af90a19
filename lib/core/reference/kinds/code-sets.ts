import type { CodeSet } from "../../encounter/reference";
import { isDiagnosisShape, isModifierShape, isProcedureShape } from "../../values/codes";
import type { Read } from "../table/field";
import { icdCode, ndc, place, revenueCode, shaped } from "./values";

export interface CodeSetFacts {
  title: string;
  /** The official file, where anyone may have it. */
  official?: string;
  read: Read<string>;
  /** For the template. */
  example: string;
}

export const CODE_SET_FACTS: Record<CodeSet, CodeSetFacts> = {
  "icd-10": {
    title: "ICD-10-CM diagnoses",
    official: "CMS's order file or codes file",
    read: icdCode("an ICD-10-CM code", (code) => isDiagnosisShape("icd-10", code)),
    example: "I10",
  },
  "icd-10-pcs": {
    title: "ICD-10-PCS procedures",
    official: "CMS's order file or codes file",
    read: shaped("an ICD-10-PCS code, which has seven characters", (code) => /^[\dA-HJ-NP-Z]{7}$/.test(code)),
    example: "0DTJ4ZZ",
  },
  "icd-9": {
    title: "ICD-9-CM diagnoses",
    official: "CMS's file of long or short descriptions (DX)",
    read: icdCode("an ICD-9-CM diagnosis code", (code) => isDiagnosisShape("icd-9", code)),
    example: "V700",
  },
  "icd-9-pcs": {
    title: "ICD-9-CM procedures",
    official: "CMS's file of long or short descriptions (SG)",
    read: icdCode("an ICD-9-CM procedure code", (code) => /^\d{3,4}$/.test(code), 2),
    example: "4701",
  },
  hcpcs: {
    title: "HCPCS Level II",
    official: "CMS's ANWEB text file",
    read: shaped(
      "a HCPCS Level II code or modifier",
      (code) => /^[A-CE-Z]\d{4}$/.test(code) || isModifierShape(code),
    ),
    example: "T1015",
  },
  ndc: { title: "National Drug Codes", official: "FDA's package.txt", read: ndc, example: "99999-0001-01" },
  cpt: {
    title: "CPT procedures",
    read: shaped(
      "a CPT code or modifier",
      (code) => (/^\d/.test(code) && isProcedureShape(code)) || isModifierShape(code),
      5,
    ),
    example: "99999",
  },
  cdt: {
    title: "CDT dental procedures",
    read: shaped("a CDT code, which is D and four digits", (code) => /^D\d{4}$/.test(code)),
    example: "D0000",
  },
  revenue: { title: "Revenue codes", read: revenueCode, example: "9999" },
  "place-of-service": { title: "Places of service", read: place, example: "11" },
};
