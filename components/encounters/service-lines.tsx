import { Fragment, type ReactNode } from "react";
import { providerName, type Tooth } from "@/lib/core/encounter/encounter";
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
import { diagnosisLetter, marker } from "./marker";

export function toothName({ number, surfaces }: Tooth): string {
  return surfaces.length > 0 ? `${number} (${surfaces.join("")})` : number;
}

export function ServiceLines({
  detail: { encounter, findings, lineStandings },
}: {
  detail: EncounterDetail;
}): ReactNode {
  const { fails, mark } = marker(findings);
  const { form, lines } = encounter;
  const withPointers = lines.some(({ diagnosisPointers }) => diagnosisPointers.length > 0);
  const withNonCovered = lines.some(({ nonCovered }) => nonCovered);
  const described = [
    "Line",
    "Dates of service",
    ...(form === "institutional" ? ["Revenue code"] : []),
    "Procedure",
    ...(form === "dental" ? ["Teeth (surfaces)"] : []),
    ...(withPointers ? ["Diagnoses"] : []),
  ];
  const counted = ["Units", "Charge", ...(withNonCovered ? ["Non-covered"] : []), "Allowed", "Plan paid"];
  const amount = (path: string, cents: Cents | null = null): ReactNode => (
    <td className="text-right">{cents !== null && mark(path, formatDollars(cents))}</td>
  );

  return (
    <Table label="Service lines">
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
                  {mark(`${at}/procedure`, line.procedure)}
                  {line.modifiers.map((modifier, position) => (
                    <Fragment key={position}> {mark(`${at}/modifiers/${position}`, modifier)}</Fragment>
                  ))}
                  {line.ndc && (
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
                      By {providerName(provider)}{" "}
                      {mark(`${at}/renderingProvider`, provider.npi || provider.stateId)}
                    </Aside>
                  )}
                  {pickUp && <Aside>From {mark(`${at}/pickUp`, `${pickUp.street}, ${pickUp.city}`)}</Aside>}
                  {dropOff && <Aside>To {mark(`${at}/dropOff`, `${dropOff.street}, ${dropOff.city}`)}</Aside>}
                </td>
                {form === "dental" && (
                  <td>
                    {mark(`${at}/teeth`, teeth?.map(toothName).join(", "))}
                    {oralCavity.length > 0 && <Aside>Area {oralCavity.join(", ")}</Aside>}
                  </td>
                )}
                {withPointers && <td>{line.diagnosisPointers.map(diagnosisLetter).join(", ")}</td>}
                <td className="text-right">{mark(`${at}/units`, line.units)}</td>
                {amount(`${at}/charge`, line.charge)}
                {withNonCovered && amount(`${at}/nonCovered`, line.nonCovered)}
                {amount(`${at}/allowed`, line.allowed)}
                {amount(`${at}/paid`, line.paid)}
                <td>{standing && <Badge {...encounterStatus(standing)} />}</td>
              </tr>
              {faults.length > 0 && (
                <tr className="border-t-0">
                  <td />
                  <td colSpan={described.length + counted.length} className="pt-0 text-xs">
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
          <th scope="row" colSpan={described.length + 1}>
            Claim total
          </th>
          {amount("/charge", encounter.charge)}
          {withNonCovered && <td />}
          {amount("/allowed", encounter.allowed)}
          {amount("/paid", encounter.paid)}
          <td />
        </tr>
      </tfoot>
    </Table>
  );
}
