import type { Edit, Flag } from "../../edits/edit";
import type { Day } from "../../values/day";
import { type Usage, usageOf, type Use, usesOf, yearsOf } from "../benefits";
import type { EncounterContext, EncounterEdit, Progress } from "../edit";
import type { Encounter } from "../encounter";
import { paidByState } from "../fee-for-service";
import { isSameEncounter } from "../original";
import type { Period } from "../periods";
import type { BenefitLimit } from "../reference";
import { lacksOriginal, ownMember, sharesHistory, sharesYear, SOURCE } from "./shared";

export type NamedLimit = Pick<Edit, "code" | "title" | "fix" | "source">;

const ANY_LIMIT: NamedLimit = {
  code: "benefit-limit",
  title: "The member's benefit is used up for the contract year",
  fix: "Services count in the order in which the state approved them, whoever paid. Recoup the payment, and void the encounter or send it again with what fits.",
  source: SOURCE,
};

/** One claim, held to one limit. */
interface Case {
  limit: BenefitLimit;
  encounter: Encounter;
  birthDate: Day;
  context: EncounterContext;
  progress: Progress;
}

function usedBefore({ limit, encounter, birthDate, context, progress }: Case, year: Period): Usage {
  const { reference } = context;
  const { id } = encounter.member;
  const counted = reference.history?.counted(id, year.from, year.to) ?? [];
  const others = counted.filter((past) => !isSameEncounter(past, progress.original));
  return usageOf(limit, year, birthDate, others, paidByState(reference, id, year));
}

function checkUses(subject: Case, uses: readonly Use[], flag: Flag<string>): void {
  const { limit, encounter, context, progress } = subject;
  const { name, most, measure } = limit;
  const usages = new Map<Day, Usage>();
  const usageIn = (year: Period): Usage => {
    if (!usages.has(year.from)) usages.set(year.from, usedBefore(subject, year));
    return usages.get(year.from)!;
  };

  for (const use of uses) {
    const years = yearsOf(limit, use).filter((year) => sharesYear(encounter, context, year));
    const over = years.find((year) => usageIn(year).costOf(use) > 0 && usageIn(year).totalWith(use) > most);
    if (over) {
      const usage = usageIn(over);
      flag({
        at:
          measure === "days"
            ? "/facility/to"
            : `/lines/${use.line}/${measure === "units" ? "units" : "from"}`,
        message:
          `${name} is limited to ${most} ${most === 1 ? measure.slice(0, -1) : measure} from ${over.from} to ${over.to}. ` +
          `The member has used ${usage.total}, and this would make ${usage.totalWith(use)}.`,
      });
    }
    if (!progress.isHeld(use.line)) for (const year of years) usageIn(year).add(use);
  }
}

function limitEdit(named: NamedLimit, takes: (limit: BenefitLimit) => boolean): EncounterEdit {
  return {
    ...named,
    severity: "pend",
    needs: "limits",
    check(encounter, flag, context, progress) {
      if (!sharesHistory(encounter, context) || lacksOriginal(encounter, progress)) return;
      const { birthDate } = ownMember(encounter, context) ?? encounter.member;
      for (const limit of context.reference.limits ?? []) {
        if (!takes(limit)) continue;
        const uses = usesOf(limit, encounter, birthDate);
        if (uses.length > 0) checkUses({ limit, encounter, birthDate, context, progress }, uses, flag);
      }
    },
  };
}

/** A limit that names one of the program's own edits is reported by it, and any other by the general one. */
export function limitEdits(own: readonly NamedLimit[]): EncounterEdit[] {
  const codes = new Set<string | undefined>(own.map(({ code }) => code));
  return [
    ...own.map((named) => limitEdit(named, ({ edit }) => edit === named.code)),
    limitEdit(ANY_LIMIT, ({ edit }) => !codes.has(edit)),
  ];
}
