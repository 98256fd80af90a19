import type { CodeRange } from "../encounter/reference";
import type { TopicName } from "./diagnoses";

export interface Procedure {
  /** Empty where a facility bills a revenue code alone. */
  code: string | ((age: number) => string);
  revenueCode?: string;
  /** The usual charge for one unit, in dollars. */
  fee: number;
  modifier?: string;
  /** The most units billed. The default is one. */
  units?: number;
  /** The percentage of visits that include it. The default is all. */
  chance?: number;
  /** Billed for each night of a stay. */
  daily?: true;
  /** For work on one tooth. */
  surfaces?: readonly string[];
}

export interface Service {
  /** One of these must suit a patient of any age and sex. A dentist gives no diagnosis. */
  topics: readonly TopicName[];
  procedures: readonly Procedure[];
  /** For an inpatient, who leaves on the day of the visit. `drg` is without its severity. */
  stay?: { billType: string; drg?: string; patientPays?: true };
}

export interface Specialty {
  /** Follows an invented word in the name of each practice. */
  title: string;
  practices: number;
  /** For each practice. With none, the practice itself gives the service. */
  clinicians: number;
  taxonomy: string;
  /** As the state registers it. */
  providerType: string;
  /** The codes that the state lets it bill. With none, it may bill any. */
  allowed?: readonly CodeRange[];
  /** For a facility, the start of its bill type. */
  placeOfService: string;
  setting?: "hospital" | "referral" | "ambulance" | "ride";
  /** Not a health care provider, and so has no NPI. */
  atypical?: true;
  /** No two in the world share a code, so two claims for one member and day are never duplicates. */
  services: readonly Service[];
  /** Those that cannot fall on just any day: stays, what a benefit limit counts, and what faults are made on. */
  reserved?: readonly Service[];
}

/** From texts such as `90785-90899` and `T1016`. */
export function codeRanges(...ranges: string[]): CodeRange[] {
  return ranges.map((range) => {
    const [first = "", last = first] = range.split("-");
    return { first, last };
  });
}

export function service(topics: readonly TopicName[], ...procedures: Procedure[]): Service {
  return { topics, procedures };
}

function checkupCode(age: number): string {
  return String(99392 + [5, 12, 18, 40, 65].filter((limit) => age >= limit).length);
}

const ROUTINE: TopicName[] = ["infection", "everyday", "joints", "women", "pregnancy", "men", "development"];
const LONG_TERM: TopicName[] = ["blood", "diabetes", "chronic", "aging", "arthritis"];
const HEART: TopicName[] = ["heartSigns", "heartDisease"];
const BEHAVIOR: TopicName[] = ["childBehavior", "mood", "mentalIllness"];
const MOBILITY: TopicName[] = ["movement", "joints", "arthritis"];
const CRISIS: TopicName[] = ["emergency", "adultEmergency", "chest", "abdomen"];
const TRAVEL: TopicName[] = ["movement", "dialysis", "aging", "mentalIllness"];

export const SPARE_VISIT: Service = service(ROUTINE, { code: "99202", fee: 115 });
export const SPARE_RIDE: Service = service(TRAVEL, { code: "T2003", fee: 32 });
export const THERAPY_VISIT: Service = service(MOBILITY, { code: "97110", modifier: "GP", fee: 52, units: 3 });

export const PRIMARY_CARE: Specialty = {
  title: "FAMILY MEDICINE",
  practices: 6,
  clinicians: 3,
  taxonomy: "207Q00000X",
  providerType: "Physician",
  placeOfService: "11",
  services: [
    service(ROUTINE, { code: "99213", fee: 135 }),
    service(
      LONG_TERM,
      { code: "99214", fee: 195 },
      { code: "36415", fee: 15, chance: 70 },
      { code: "82947", fee: 22, chance: 50 },
      { code: "85018", fee: 18, chance: 40 },
    ),
    service(
      ["childCheckup", "adultCheckup"],
      { code: checkupCode, fee: 180 },
      { code: "96127", fee: 20, chance: 50 },
    ),
    service(["urinary"], { code: "99212", fee: 90 }, { code: "81002", fee: 14 }),
    service(
      ["breathing", "lungDisease"],
      { code: "99203", fee: 170 },
      { code: "94010", fee: 75, chance: 60 },
    ),
  ],
  reserved: [SPARE_VISIT],
};

export const RIDES: Specialty = {
  title: "MEDICAL TRANSPORT",
  practices: 1,
  clinicians: 0,
  taxonomy: "343900000X",
  providerType: "Non-emergency transport",
  allowed: codeRanges("A0080-A0210", "S0209-S0215", "T2001-T2007"),
  placeOfService: "99",
  setting: "ride",
  services: [
    service(TRAVEL, { code: "A0130", fee: 48 }, { code: "S0209", fee: 2, units: 25 }),
    service(TRAVEL, { code: "A0120", fee: 26 }, { code: "S0215", fee: 1.5, units: 25 }),
    service(TRAVEL, { code: "T2005", fee: 110 }),
  ],
  reserved: [SPARE_RIDE],
};

export const THERAPY: Specialty = {
  title: "PHYSICAL THERAPY",
  practices: 2,
  clinicians: 2,
  taxonomy: "225100000X",
  providerType: "Physical therapist",
  allowed: codeRanges("97010-97799"),
  placeOfService: "11",
  services: [],
  reserved: [
    THERAPY_VISIT,
    service(MOBILITY, { code: "97140", modifier: "GP", fee: 48, units: 2 }),
    service(MOBILITY, { code: "97530", modifier: "GP", fee: 58, units: 3 }),
  ],
};

export const SPECIALTIES: readonly Specialty[] = [
  PRIMARY_CARE,
  {
    title: "BEHAVIORAL HEALTH",
    practices: 2,
    clinicians: 3,
    taxonomy: "103T00000X",
    providerType: "Psychologist",
    allowed: codeRanges("90785-90899", "96105-96171", "H0001-H2037", "S5150-S5151"),
    placeOfService: "11",
    services: [
      service(BEHAVIOR, { code: "90791", fee: 230 }),
      service(BEHAVIOR, { code: "90834", fee: 140 }),
      service(BEHAVIOR, { code: "90847", fee: 160 }),
      service(BEHAVIOR, { code: "H0004", fee: 32, units: 4 }),
    ],
    reserved: [service(BEHAVIOR, { code: "S5150", fee: 6, units: 16 })],
  },
  {
    title: "HEART CENTER",
    practices: 1,
    clinicians: 3,
    taxonomy: "207RC0000X",
    providerType: "Physician",
    placeOfService: "11",
    services: [
      service(HEART, { code: "99204", fee: 275 }, { code: "93000", fee: 55 }),
      service(HEART, { code: "93306", fee: 620 }),
      service(HEART, { code: "93224", fee: 240 }),
    ],
  },
  {
    title: "DERMATOLOGY",
    practices: 1,
    clinicians: 2,
    taxonomy: "207N00000X",
    providerType: "Physician",
    placeOfService: "11",
    services: [
      service(["skin", "teenSkin"], { code: "99215", fee: 210 }),
      service(["warts"], { code: "17110", fee: 190 }),
      service(["moles"], { code: "11400", fee: 225 }),
    ],
  },
  {
    title: "EYE CARE",
    practices: 1,
    clinicians: 2,
    taxonomy: "152W00000X",
    providerType: "Optometrist",
    allowed: codeRanges("92002-92499", "99202-99215", "V2020-V2799"),
    placeOfService: "11",
    services: [
      service(["eyes", "agingEyes"], { code: "92014", fee: 155 }, { code: "92015", fee: 40, chance: 70 }),
      service(["eyes", "agingEyes"], { code: "92004", fee: 190 }),
    ],
  },
  THERAPY,
  {
    title: "EMERGENCY PHYSICIANS",
    practices: 1,
    clinicians: 4,
    taxonomy: "207P00000X",
    providerType: "Physician",
    placeOfService: "23",
    setting: "hospital",
    services: [
      service(["injury", "infection"], { code: "99283", fee: 340 }),
      service(["abdomen", "breathing"], { code: "99284", fee: 560 }),
      service(CRISIS, { code: "99285", fee: 840 }, { code: "93010", fee: 38, chance: 50 }),
    ],
  },
  {
    title: "IMAGING",
    practices: 1,
    clinicians: 2,
    taxonomy: "2085R0202X",
    providerType: "Physician",
    placeOfService: "11",
    setting: "referral",
    services: [
      service(["ankle"], { code: "73610", fee: 95 }),
      service(["abdomen"], { code: "76700", fee: 310 }),
      service(["chest"], { code: "71250", fee: 480 }),
    ],
  },
  {
    title: "LABORATORY",
    practices: 1,
    clinicians: 0,
    taxonomy: "291U00000X",
    providerType: "Laboratory",
    allowed: codeRanges("36415", "80047-89398"),
    placeOfService: "81",
    setting: "referral",
    services: [
      service(
        ["blood", "chronic", "screening"],
        { code: "80053", fee: 46 },
        { code: "85025", fee: 30 },
        { code: "80061", fee: 58, chance: 50 },
        { code: "84443", fee: 64, chance: 40 },
      ),
      service(["urinary"], { code: "81001", fee: 18 }, { code: "87086", fee: 36 }),
    ],
  },
  {
    title: "AMBULANCE",
    practices: 1,
    clinicians: 0,
    taxonomy: "3416L0300X",
    providerType: "Ambulance",
    allowed: codeRanges("A0021-A0999"),
    placeOfService: "41",
    setting: "ambulance",
    services: [
      service(
        CRISIS,
        { code: "A0429", modifier: "RH", fee: 880 },
        { code: "A0425", modifier: "RH", fee: 16, units: 20 },
      ),
    ],
  },
  RIDES,
  {
    title: "CAB COMPANY",
    practices: 2,
    clinicians: 0,
    taxonomy: "344600000X",
    providerType: "Non-emergency transport",
    allowed: codeRanges("A0080-A0210", "S0209-S0215", "T2001-T2007"),
    placeOfService: "99",
    setting: "ride",
    atypical: true,
    services: [service(TRAVEL, { code: "A0100", fee: 24 })],
  },
];
