import type { ReactNode } from "react";
import type { Prescription } from "@/lib/core/encounter/encounter";
import { formatDollars } from "@/lib/core/values/money";
import type { EncounterFinding } from "@/lib/server/ledger/encounter-detail";
import { Aside } from "../ui/aside";
import { Fact } from "../ui/facts";
import { formatDay } from "../ui/format";
import { marker } from "./marker";
import { Section } from "./section";
import { dashedNdc } from "./service-lines";

interface PrescriptionSectionsProps {
  prescription: Prescription;
  findings: readonly EncounterFinding[];
}

/** What a pharmacy's claim says of the fill, beyond its line. A reversal says little of it. */
export function PrescriptionSections({ prescription, findings }: PrescriptionSectionsProps): ReactNode {
  const { number, fill, writtenOn, dispenseAsWritten, administered, ingredients } = prescription;
  const { mark } = marker(findings);
  const prices = (
    [
      ["Ingredient cost", prescription.ingredientCost],
      ["Dispensing fee", prescription.dispensingFee],
      [administered ? "Administration fee" : "Incentive", prescription.incentive],
      ["Usual and customary", prescription.usualCharge],
    ] as const
  ).flatMap(([label, cents]) => (cents === null ? [] : { label, cents }));

  return (
    <>
      <Section title="Prescription">
        <Fact label="Number">{number}</Fact>
        <Fact label="Fill">
          {fill === 0 ? "First fill" : `Refill ${fill}`}
          {administered && <Aside>Given at the pharmacy</Aside>}
        </Fact>
        {writtenOn && <Fact label="Written">{formatDay(writtenOn)}</Fact>}
        {dispenseAsWritten && <Fact label="Dispense as written">Code {dispenseAsWritten}</Fact>}
      </Section>
      {ingredients && (
        <Section title="Compound">
          {ingredients.map(({ ndc, quantity, cost }, index) => (
            <Fact key={index} label={`Ingredient ${index + 1}`}>
              {mark(`/prescription/ingredients/${index}`, dashedNdc(ndc))}
              <Aside>
                Quantity {quantity}
                {cost !== null && `, ${formatDollars(cost)}`}
              </Aside>
            </Fact>
          ))}
        </Section>
      )}
      {prices.length > 0 && (
        <Section title="Prices">
          {prices.map(({ label, cents }) => (
            <Fact key={label} label={label}>
              {formatDollars(cents)}
            </Fact>
          ))}
        </Section>
      )}
    </>
  );
}
