import { Fragment, type ReactNode } from "react";
import type { Tooth } from "@/lib/core/encounter/encounter";
import { lineAt } from "@/lib/core/encounter/pointer";
import { type Cents, formatDollars } from "@/lib/core/values/money";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { formatDays } from "../ui/format";
import { SEVERITY_STATUS } from "../ui/statuses";
import { Table } from "../ui/table";
import { TONE_TEXT } from "../ui/tone";
import { editLabel } from "./edit-words";
import { encounterStatus } from "./encounter-status";
import { particularsOf, ProviderOnLine } from "./line-particulars";
import { diagnosisLetter, marker } from "./marker";

export function toothName({ number, surfaces }: Tooth): string {
  return surfaces.length > 0 ? `${number} (${surfaces.join("")})` : number;
}

/** As it is printed on a package: labeler, product and size. */
export function dashedNdc(ndc: string): string {
  return ndc.replace(/^(\d{5})(\d{4})(\d\d)$/, "$1-$2-$3");
}

export function ServiceLines({ detail }: { detail: EncounterDetail }): ReactNode {
  const { encounter, findings, lineStandings, meanings } = detail;
  const { fails, mark } = marker(findings);
  const { form, lines, prescription } = encounter;
  const withPointers = lines.some(({ diagnosisPointers }) => diagnosisPointers.length > 0);
  const withNonCovered = lines.some(({ nonCovered }) => nonCovered);
  const withCopayment = lines.some(({ copayment }, index) => copayment || fails(`/lines/${index}/copayment`));
  const withTeeth = form === "dental" || lines.some(({ teeth }) => teeth?.length);
  // NCPDP has no allowed amount, nor has a format that has a line's copayment.
  const withAllowed =
    !prescription && lines.some(({ allowed, copayment }) => allowed !== null || copayment === undefined);
  const isDrug = form === "pharmacy";
  const described = [
    "Line",
    isDrug ? "Date filled" : "Dates of service",
    ...(form === "institutional" ? ["Revenue code"] : []),
    ...(isDrug ? ["Drug (NDC)", "Prescriber"] : ["Procedure"]),
    ...(withTeeth ? ["Teeth (surfaces)"] : []),
    ...(withPointers ? ["Diagnoses"] : []),
  ];
  const counted = [
    ...(isDrug ? ["Quantity", "Days supply"] : ["Units"]),
    "Charge",
    ...(withNonCovered ? ["Non-covered"] : []),
    ...(withAllowed ? ["Allowed"] : []),
    ...(withCopayment ? ["Copayment"] : []),
    "Plan paid",
  ];
  const amount = (path: string, cents: Cents | null = null): ReactNode => (
    <td className="text-right">{mark(path, cents !== null && formatDollars(cents))}</td>
  );

  return (
    <Table label={isDrug ? "Prescriptions" : "Service lines"}>
      <thead>
        <tr>
          {described.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
          {counted.map((heading) => (
            <th key={heading} className="text-right">
              {heading}
            </th>
          ))}
          <th>Outcome</th>
        </tr>
      </thead>
      <tbody>
        {lines.map((line, index) => {
          const at = `/lines/${index}`;
          const { renderingProvider: provider, pickUp, dropOff, drug, teeth, oralCavity = [] } = line;
          const particulars = particularsOf(detail, index);
          const meaning = meanings[`${at}/procedure`] ?? meanings[`${at}/revenueCode`];
          const standing = lineStandings[index];
          const faults = findings.filter(
            ({ pointer = "", overridden }) => lineAt(pointer) === index && !overridden,
          );
          return (
            <Fragment key={index}>
              <tr>
                <th scope="row">{index + 1}</th>
                <td>
                  {mark(
                    fails(`${at}/to`) ? `${at}/to` : `${at}/from`,
                    formatDays(line.from, line.to) || "None",
                  )}
                </td>
                {form === "institutional" && <td>{mark(`${at}/revenueCode`, line.revenueCode)}</td>}
                <td>
                  {isDrug ? (
                    <span className="whitespace-nowrap">{mark(`${at}/ndc`, dashedNdc(line.ndc))}</span>
                  ) : (
                    mark(`${at}/procedure`, line.procedure)
                  )}
                  {line.modifiers.map((modifier, position) => (
                    <Fragment key={position}> {mark(`${at}/modifiers/${position}`, modifier)}</Fragment>
                  ))}
                  {prescription?.ingredients && <Aside>First ingredient of the compound</Aside>}
                  {meaning && <Aside>{meaning}</Aside>}
                  {line.ndc && !isDrug && (
                    <Aside>
                      NDC {mark(`${at}/ndc`, line.ndc)}
                      {drug && `, ${drug.quantity} ${drug.unit}`}
                    </Aside>
                  )}
                  {(line.placeOfService || fails(`${at}/placeOfService`)) && (
                    <Aside>
                      Place of service{" "}
                      {mark(`${at}/placeOfService`, line.placeOfService || encounter.placeOfService)}
                    </Aside>
                  )}
                  {provider && (
                    <Aside>
                      By <ProviderOnLine detail={detail} provider={provider} at={`${at}/renderingProvider`} />
                    </Aside>
                  )}
                  {pickUp && <Aside>From {mark(`${at}/pickUp`, `${pickUp.street}, ${pickUp.city}`)}</Aside>}
                  {dropOff && <Aside>To {mark(`${at}/dropOff`, `${dropOff.street}, ${dropOff.city}`)}</Aside>}
                </td>
                {isDrug && (
                  <td>
                    {line.referringProvider && (
                      <ProviderOnLine
                        detail={detail}
                        provider={line.referringProvider}
                        at={`${at}/referringProvider`}
                      />
                    )}
                  </td>
                )}
                {withTeeth && (
                  <td>
                    {mark(`${at}/teeth`, teeth?.map(toothName).join(", "))}
                    {oralCavity.length > 0 && <Aside>Area {oralCavity.join(", ")}</Aside>}
                  </td>
                )}
                {withPointers && <td>{line.diagnosisPointers.map(diagnosisLetter).join(", ")}</td>}
                <td className="text-right">
                  {mark(`${at}/units`, line.units)}
                  {prescription && drug?.unit && ` ${drug.unit}`}
                </td>
                {isDrug && <td className="text-right">{mark(`${at}/daysSupply`, line.daysSupply)}</td>}
                {amount(`${at}/charge`, line.charge)}
                {withNonCovered && amount(`${at}/nonCovered`, line.nonCovered)}
                {withAllowed && amount(`${at}/allowed`, line.allowed)}
                {withCopayment && amount(`${at}/copayment`, line.copayment)}
                {amount(`${at}/paid`, line.paid)}
                <td>{standing && <Badge {...encounterStatus(standing)} />}</td>
              </tr>
              {(particulars || faults.length > 0) && (
                <tr className="border-t-0">
                  <td />
                  <td colSpan={described.length + counted.length} className="pt-0 text-xs">
                    {particulars}
                    {faults.map((fault, place) => (
                      <p key={place} className={TONE_TEXT[SEVERITY_STATUS[fault.severity].tone]}>
                        <span className="sr-only">Line {index + 1}: </span>
                        {editLabel(fault)}
                      </p>
                    ))}
                  </td>
                </tr>
              )}
            </Fragment>
          );
        })}
      </tbody>
      <tfoot>
        <tr className="font-semibold">
          <th scope="row" colSpan={described.length + counted.indexOf("Charge")}>
            Claim total
          </th>
          {amount("/charge", encounter.charge)}
          {withNonCovered && <td />}
          {withAllowed && amount("/allowed", encounter.allowed)}
          {withCopayment && amount("/copayment", encounter.copayment)}
          {amount("/paid", encounter.paid)}
          <td />
        </tr>
      </tfoot>
    </Table>
  );
}
