import { service, type Procedure, type Service, type Specialty } from "./specialties";

function daily(revenueCode: string, fee: number): Procedure {
  return { revenueCode, code: "", fee, daily: true };
}

function billed(revenueCode: string, code: string, fee: number, chance?: number): Procedure {
  return { revenueCode, code, fee, chance };
}

export const HOSPITAL_STAYS: readonly Service[] = [
  {
    ...service(["urinary"], daily("0120", 1650), billed("0250", "", 420, 60)),
    stay: { billType: "11", drg: "463" },
  },
  { ...service(["childBehavior", "mood"], daily("0124", 1180)), stay: { billType: "11", drg: "751" } },
];

export const NURSING_STAY: Service = {
  ...service(["movement", "aging"], daily("0101", 265)),
  stay: { billType: "21", patientPays: true },
};

export const HOSPITAL: Specialty = {
  title: "REGIONAL HOSPITAL",
  practices: 7,
  clinicians: 2,
  taxonomy: "282N00000X",
  providerType: "Hospital",
  placeOfService: "13",
  services: [
    service(["injury", "infection"], billed("0450", "99282", 720), billed("0260", "96360", 310, 40)),
    service(["blood", "chronic"], billed("0301", "80048", 165), billed("0305", "85027", 95, 50)),
    service(["infection"], billed("0306", "87070", 110), billed("0302", "86140", 75, 50)),
    service(["urinary"], billed("0307", "81003", 45)),
    service(["ankle"], billed("0320", "73600", 340)),
    service(["abdomen"], billed("0402", "76705", 780)),
    service(["abdomen"], billed("0352", "74176", 1850)),
    service(["injury"], billed("0351", "70450", 1400)),
    service(["heartSigns", "heartDisease"], billed("0730", "93005", 210), billed("0731", "93225", 380, 40)),
    service(["breathing", "lungDisease"], billed("0410", "94640", 190), billed("0460", "94060", 330, 50)),
    service(["everyday"], billed("0510", "G0463", 240)),
    service(["moles"], billed("0361", "11402", 1150), billed("0312", "88305", 260, 70)),
  ],
  reserved: HOSPITAL_STAYS,
};

export const NURSING_CENTER: Specialty = {
  title: "NURSING CENTER",
  practices: 8,
  clinicians: 1,
  taxonomy: "314000000X",
  providerType: "Nursing facility",
  placeOfService: "21",
  services: [],
  reserved: [NURSING_STAY],
};

/** Those who bill on the institutional form. Their clinicians attend. */
export const FACILITIES: readonly Specialty[] = [HOSPITAL, NURSING_CENTER];
