import type { Demo } from "../demo";
import type { ListedCode, Member, RegisteredProvider } from "../encounter/reference";
import { TOPICS } from "./diagnoses";
import { feeForService } from "./fee-for-service";
import { PROCEDURE_RULES } from "./procedure-rules";
import { Random } from "./random";
import { everyoneIn, FIRST_DAY, type Resident } from "./roster";
import type { World } from "./world";

type Lists = Pick<
  Demo,
  "members" | "providers" | "codes" | "procedureRules" | "benefitLimits" | "feeForService"
>;

const COUNTIES = ["ALDEN", "BRACKEN", "CORRIN", "GARNET", "LINNET", "ORRIN", "SORREL", "YARROW"];
const FIRST_CHILD_BORN = "2009-01-01";
const FIRST_ADULT_BORN = "1960-01-01";

/** Adds what the state knows and no claim says. */
function memberOnFile({ address: _, ...member }: Resident, random: Random): Member {
  if (member.pseudo) return { ...member, birthDate: "", sex: "" };
  const { birthDate, enrollments } = member;
  const isChild = birthDate >= FIRST_CHILD_BORN;
  const rateCell = isChild ? "CHILD" : birthDate >= FIRST_ADULT_BORN ? "ADULT" : "AGED";
  return {
    ...member,
    enrollments: enrollments.map((each) => ({ ...each, rateCell, contractorId: each.planId.slice(-2) })),
    eligibility: [
      {
        from: enrollments[0]?.from ?? FIRST_DAY,
        to: enrollments.at(-1)?.to ?? null,
        group: isChild && random.chance(15) ? "T21" : "T19",
        programIndicator: isChild ? "C" : random.chance(10) ? "S" : "G",
      },
    ],
    county: random.pick(COUNTIES),
    clientId: `4${member.id.replace(/\D/g, "").padStart(9, "0").slice(-9)}`,
  };
}

/** The world as the state's own lists have it. */
export function stateLists(world: World, seed: number): Lists {
  return {
    *members(): Iterable<Member> {
      for (const [plan, roster] of world.rosters.entries()) {
        for (const [index, member] of everyoneIn(roster).entries()) {
          yield memberOnFile(member, new Random(seed, plan, index));
        }
      }
    },
    *providers(): Iterable<RegisteredProvider> {
      const always = { from: FIRST_DAY, to: null };
      for (const { stateId, npi, name, specialty, clinicians } of Object.values(world.practices).flat()) {
        const allowedServices = specialty.allowed?.map((range) => ({ ...range, ...always }));
        const standing = { registrations: [always], ...(allowedServices && { allowedServices }) };
        yield { stateId, npi, name, type: specialty.providerType, ...standing };
        const type = world.practices.institutional.some((each) => each.specialty === specialty)
          ? "Physician"
          : specialty.providerType;
        for (const { stateId, npi, lastName, firstName } of clinicians) {
          yield { stateId, npi, name: `${lastName}, ${firstName}`, type, ...standing };
        }
      }
    },
    *codes(): Iterable<ListedCode> {
      for (const { codes } of Object.values(TOPICS)) {
        for (const [code, description] of Object.entries(codes)) {
          yield { set: "icd-10", code, description, from: FIRST_DAY, to: null };
        }
      }
    },
    procedureRules: () => PROCEDURE_RULES,
    benefitLimits: () => world.limits,
    feeForService: () => feeForService(world),
  };
}
