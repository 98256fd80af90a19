import type { Day } from "@/lib/core/values/day";

type Table = ReadonlyMap<string, string>;

/** The state's own groups of diagnoses. A body system's code stands for whatever in it has no code of its own. */
export const CONDITIONS: Table = new Map([
  ["01", "Infectious and parasitic diseases"],
  ["02", "HIV/AIDS"],
  ["03", "Neoplasms"],
  ["04", "Leukemia"],
  ["05", "Endocrine, nutritional, metabolic and immune disorders"],
  ["06", "Cystic fibrosis"],
  ["07", "Diabetes"],
  ["08", "Diseases of the blood"],
  ["09", "Hemophilia"],
  ["10", "Sickle cell disease"],
  ["11", "Mental disorders"],
  ["12", "ADD or ADHD"],
  ["13", "Alcohol and other drug abuse"],
  ["14", "Post-traumatic brain injury"],
  ["15", "Diseases of the nervous system and sense organs"],
  ["16", "Cerebral palsy"],
  ["17", "Chronic otitis media"],
  ["18", "Epilepsy"],
  ["19", "Muscular dystrophy"],
  ["20", "Circulatory diseases"],
  ["21", "Heart disease"],
  ["22", "Respiratory diseases"],
  ["23", "Allergies"],
  ["24", "Asthma"],
  ["25", "Asthma, option 2"],
  ["26", "Digestive diseases"],
  ["27", "Genitourinary diseases"],
  ["28", "Chronic renal failure"],
  ["29", "Complications of pregnancy and childbirth"],
  ["30", "Teen or adult pregnancy"],
  ["31", "Diseases of the skin"],
  ["32", "Musculoskeletal and connective tissue diseases"],
  ["33", "Arthritis"],
  ["34", "Congenital anomalies"],
  ["35", "Cleft palate"],
  ["36", "Hydrocephalus"],
  ["37", "Spina bifida"],
  ["38", "Perinatal conditions"],
  ["39", "Symptoms and ill-defined conditions"],
  ["40", "Injury and poisoning"],
  ["41", "Burns"],
  ["42", "Lead poisoning"],
  ["43", "Trauma"],
  ["99", "Other"],
]);

/** The one condition that takes a description. */
export const OTHER_CONDITION = "99";

export const RETIRED_CONDITION: { code: string; from: Day; use: string } = {
  code: "25",
  from: "2003-07-01",
  use: "24",
};

/** Why a screening or an assessment was not completed. There is no 03. */
export const REASONS: Table = new Map([
  ["01", "Wrong or disconnected telephone number"],
  ["02", "Wrong address"],
  ["04", "Unable to complete the interview"],
  ["05", "No contact after three attempts"],
  ["99", "No reason"],
]);

export const ASSISTANCE: Table = new Map([
  ["01", "Supplemental Security Income"],
  ["02", "Approved by the Bureau for Children with Medical Handicaps"],
]);

export const SCREENERS: Table = new Map([
  ["01", "The plan"],
  ["02", "The selection services contractor"],
]);

export const PCP_STATUSES: Table = new Map([
  ["0", "No PCP"],
  ["1", "Changed during the month"],
  ["2", "The same all month"],
]);

export const PAYMENT_ARRANGEMENTS: Table = new Map([
  ["1", "Fee for service"],
  ["2", "Partial capitation"],
  ["3", "Full capitation"],
]);
