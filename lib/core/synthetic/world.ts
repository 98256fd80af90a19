import type { Demo } from "../demo";
import type { Address, MedicalForm } from "../encounter/encounter";
import type { BenefitLimit } from "../encounter/reference";
import { DENTISTRY } from "./dentistry";
import { FACILITIES } from "./facilities";
import { inventAddress, inventNpi, inventPerson, inventSurname, unused, type Region } from "./identities";
import { Random } from "./random";
import { completeRoster, everyoneIn, foundRoster, type Resident, type Roster } from "./roster";
import { SPECIALTIES, type Specialty } from "./specialties";

/** What a program says of its world. Everything else follows from the seed. */
export interface WorldDesign {
  seed: number;
  region: Region;
  plans: Demo["plans"];
  /** How many of each plan's members are drawn before the providers. Changing it changes everyone's ID. */
  founders: number;
  /** How many stay enrolled with each plan, founders included. More of them changes nobody else. */
  members?: number;
  memberId(random: Random): string;
  limits?: readonly BenefitLimit[];
}

export interface Clinician {
  npi: string;
  stateId: string;
  lastName: string;
  firstName: string;
}

export interface Practice {
  name: string;
  specialty: Specialty;
  /** Null for an atypical provider. */
  npi: string | null;
  stateId: string;
  taxId: string;
  /** Its CLIA number, for the tests that it runs. */
  laboratory: string;
  address: Address;
  clinicians: Clinician[];
}

export interface World {
  /** By plan. */
  rosters: Roster[];
  /** By member ID. */
  residents: ReadonlyMap<string, Resident>;
  /** By the form on which they bill. */
  practices: Record<MedicalForm, Practice[]>;
  hospital: { name: string; address: Address };
  limits: readonly BenefitLimit[];
  /** Every member ID, NPI and state provider ID. */
  ids: ReadonlySet<string>;
}

function inventPractice(specialty: Specialty, region: Region, random: Random, ids: Set<string>): Practice {
  const npi = (): string => unused(ids, () => inventNpi(random));
  const stateId = (): string => unused(ids, () => String(random.between(100_000, 999_999)));
  return {
    name: `${inventSurname(random)} ${specialty.title}`,
    specialty,
    npi: specialty.atypical ? null : npi(),
    stateId: stateId(),
    taxId: `97${random.digits(7)}`,
    laboratory: `00D${random.digits(7)}`,
    address: inventAddress(random, region),
    clinicians: Array.from({ length: specialty.clinicians }, () => {
      const { lastName, firstName } = inventPerson(random);
      return { npi: npi(), stateId: stateId(), lastName, firstName };
    }),
  };
}

export function inventWorld(design: WorldDesign): World {
  const random = new Random(design.seed);
  const ids = new Set<string>();
  const practicesOf = (specialties: readonly Specialty[]): Practice[] =>
    specialties.flatMap((specialty) =>
      Array.from({ length: specialty.practices }, () =>
        inventPractice(specialty, design.region, random, ids),
      ),
    );
  const founded = design.plans.map((_, plan) => foundRoster(design, plan, random, ids));
  const professional = practicesOf(SPECIALTIES);
  const hospital = {
    name: `${inventSurname(random)} HOSPITAL`,
    address: inventAddress(random, design.region),
  };
  const practices = {
    professional,
    institutional: practicesOf(FACILITIES),
    dental: practicesOf([DENTISTRY]),
  };
  const rosters = founded.map((roster, plan) => completeRoster(design, plan, roster, ids));
  const residents = new Map(rosters.flatMap(everyoneIn).map((each) => [each.id, each]));
  return { rosters, residents, practices, hospital, limits: design.limits ?? [], ids };
}

export function practicesIn({ practices }: World, specialty: Specialty): Practice[] {
  return Object.values(practices).flatMap((all) => all.filter((each) => each.specialty === specialty));
}
