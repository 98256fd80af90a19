import { codeRanges, service, type Specialty } from "./specialties";

export const DENTISTRY: Specialty = {
  title: "DENTAL CARE",
  practices: 12,
  clinicians: 2,
  taxonomy: "1223G0001X",
  providerType: "Dentist",
  allowed: codeRanges("D0100-D9999"),
  placeOfService: "11",
  services: [
    service([], { code: "D0120", fee: 58 }, { code: "D1208", fee: 36, chance: 70 }),
    service([], { code: "D0140", fee: 84 }, { code: "D0272", fee: 48, chance: 70 }),
    service([], { code: "D0150", fee: 96 }, { code: "D0274", fee: 68, chance: 70 }),
    service([], { code: "D0330", fee: 118 }),
    service([], { code: "D1206", fee: 42 }, { code: "D1330", fee: 25, chance: 40 }),
    service([], { code: "D9110", fee: 105 }, { code: "D0220", fee: 28, chance: 70 }),
    service([], { code: "D1351", fee: 52, surfaces: [] }),
    service([], { code: "D2140", fee: 135, surfaces: ["O"] }),
    service([], { code: "D2391", fee: 175, surfaces: ["O"] }),
    service([], { code: "D2392", fee: 225, surfaces: ["M", "O"] }),
    service([], { code: "D2393", fee: 270, surfaces: ["M", "O", "D"] }),
    service([], { code: "D7140", fee: 190, surfaces: [] }, { code: "D9230", fee: 70, chance: 40 }),
  ],
};

/** A back tooth that a patient of this age has. */
export function backTeeth(age: number): readonly string[] {
  return age < 8 ? ["A", "K"] : ["3", "19", "30"];
}
