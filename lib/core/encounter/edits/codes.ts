import { covers, type Day } from "../../values/day";
import {
  CODE_SET_NAMES,
  icdProcedureSetOf,
  isHcpcsModifier,
  procedureSetOf,
  revenueCodeOf,
  USUAL_MODIFIER,
} from "../code-lists";
import type { EncounterEdit } from "../edit";
import { codingDate, serviceDates, type ServiceLine } from "../encounter";
import { describeSpans } from "../periods";
import type { CodeSet, Reference } from "../reference";
import { SEND_AGAIN, SOURCE } from "./shared";

const PENDS = { severity: "pend", source: SOURCE, needs: "codes" } as const;

/** What is wrong with a code on a day. Nothing is, where its list is not loaded. */
export function problemWith(code: string, set: CodeSet, day: Day, { codes }: Reference): string | undefined {
  const list = codes?.[set];
  if (!list || code === "") return undefined;
  const spans = list.get(code);
  if (!spans) return `${code} is not a billable code in the state's ${CODE_SET_NAMES[set]} list.`;
  if (day === "" || covers(spans, day, day)) return undefined;
  return `${code} was not valid on ${day}. The state's list has it ${describeSpans(spans)}.`;
}

/** Checks one field of each line, as of the line's first day. */
function onEachLine(
  field: keyof ServiceLine,
  problem: (line: ServiceLine, reference: Reference) => string | undefined,
): EncounterEdit["check"] {
  return ({ lines }, flag, { reference }) => {
    for (let index = 0; index < lines.length; index++) {
      const message = problem(lines[index]!, reference);
      if (message) flag({ at: `/lines/${index}/${field}`, message });
    }
  };
}

const checkPlaceOfLines = onEachLine("placeOfService", (line, reference) =>
  problemWith(line.placeOfService, "place-of-service", line.from, reference),
);

const checkNdcOfLines = onEachLine("ndc", ({ ndc, from }, reference) =>
  problemWith(ndc, "ndc", from, reference),
);

export const CODE_EDITS: readonly EncounterEdit[] = [
  {
    ...PENDS,
    code: "diagnosis-invalid",
    title: "The diagnosis is not a valid code on the date of service",
    fix: "Correct it to a code that was billable on the date of service, with all of its characters.",
    check(encounter, flag, { reference }) {
      const day = codingDate(encounter);
      encounter.diagnoses.forEach(({ code, set }, index) => {
        const message = problemWith(code, set, day, reference);
        if (message) flag({ at: `/diagnoses/${index}/code`, message });
      });
      const admitting = encounter.facility?.admittingDiagnosis;
      const message = admitting && problemWith(admitting.code, admitting.set, day, reference);
      if (message) flag({ at: "/facility/admittingDiagnosis/code", message });
    },
  },
  {
    ...PENDS,
    code: "icd-procedure-invalid",
    onlyIn: ["institutional"],
    title: "The ICD procedure is not a valid code on the date of service",
    fix: `Use a code that was valid on the day of discharge: ${SEND_AGAIN}.`,
    check(encounter, flag, { reference }) {
      encounter.facility?.procedures.forEach(({ code }, index) => {
        const message = problemWith(
          code,
          icdProcedureSetOf(encounter, code),
          codingDate(encounter),
          reference,
        );
        if (message) flag({ at: `/facility/procedures/${index}/code`, message });
      });
    },
  },
  {
    ...PENDS,
    code: "procedure-invalid",
    onlyIn: ["professional", "institutional", "dental"],
    title: "The procedure is not a valid code on the date of service",
    fix: `Use a code that was valid on the date of service: ${SEND_AGAIN}.`,
    check: onEachLine("procedure", ({ procedure, from }, reference) =>
      problemWith(procedure, procedureSetOf(procedure), from, reference),
    ),
  },
  {
    ...PENDS,
    code: "modifier-invalid",
    onlyIn: ["professional", "institutional", "dental"],
    title: "The modifier is not a valid code on the date of service",
    fix: `Correct the modifier. To remove it, ${SEND_AGAIN}.`,
    check({ lines }, flag, { reference }) {
      if (!reference.codes?.hcpcs?.has(USUAL_MODIFIER)) return;
      lines.forEach((line, index) => {
        line.modifiers.forEach((modifier, position) => {
          const message =
            isHcpcsModifier(modifier, line) && problemWith(modifier, "hcpcs", line.from, reference);
          if (message) flag({ at: `/lines/${index}/modifiers/${position}`, message });
        });
      });
    },
  },
  {
    ...PENDS,
    code: "revenue-code-unlisted",
    onlyIn: ["institutional"],
    title: "The revenue code is not valid on the date of service",
    fix: `Use a code that was valid on the date of service: ${SEND_AGAIN}.`,
    check: onEachLine("revenueCode", (line, reference) =>
      problemWith(revenueCodeOf(line), "revenue", line.from, reference),
    ),
  },
  {
    ...PENDS,
    code: "place-unlisted",
    onlyIn: ["professional", "dental"],
    title: "The place of service is not valid on the date of service",
    fix: "Correct it to a place that the state took on the date of service.",
    check(encounter, flag, context, progress) {
      if (!context.reference.codes?.["place-of-service"]) return;
      const { from } = serviceDates(encounter);
      const message = problemWith(encounter.placeOfService, "place-of-service", from, context.reference);
      if (message) flag({ at: "/placeOfService", message });
      checkPlaceOfLines(encounter, flag, context, progress);
    },
  },
  {
    ...PENDS,
    code: "ndc-unlisted",
    severity: "warning",
    title: "The drug is not in the NDC directory on the date of service",
    fix: "Compare the NDC with the package. The directory leaves out many supplies and older drugs, so it may be right.",
    check(encounter, flag, context, progress) {
      const ingredients = encounter.prescription?.ingredients;
      if (!ingredients) return checkNdcOfLines(encounter, flag, context, progress);
      ingredients.forEach(({ ndc }, index) => {
        const message = problemWith(ndc, "ndc", serviceDates(encounter).from, context.reference);
        if (message) flag({ at: `/prescription/ingredients/${index}/ndc`, message });
      });
    },
  },
];
