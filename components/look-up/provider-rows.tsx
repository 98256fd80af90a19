import type { ReactNode } from "react";
import type { ProviderPage, ProviderRow } from "@/lib/server/look-up/providers";
import { type Column, type Ordering, Rows } from "../lists/rows";
import { formatDay } from "../ui/format";
import { Dated, Spans } from "./spans";
import { servicesByPeriod } from "./words";

export function ProviderRows({
  page: { items, on },
  ordering,
}: {
  page: ProviderPage;
  ordering: Ordering;
}): ReactNode {
  const columns: Column<ProviderRow>[] = [
    { heading: "Name", sort: "name", cell: ({ name }) => name },
    { heading: "NPI", sort: "npi", cell: ({ npi }) => <span className="font-mono">{npi}</span> },
    {
      heading: "State ID",
      sort: "stateId",
      cell: ({ stateId }) => <span className="font-mono">{stateId}</span>,
    },
    { heading: "Type", cell: ({ type }) => type },
    {
      heading: `On ${formatDay(on)}`,
      cell: ({ registered, registrations }) => (
        <Spans spans={registrations} within={registered} word="Registered" />
      ),
    },
    {
      heading: "Allowed services",
      cell: ({ allowedServices }) =>
        allowedServices?.length ? (
          <div className="max-w-md min-w-48">
            {servicesByPeriod(allowedServices).map(({ span, ranges }) => (
              <Dated key={`${span.from} ${span.to}`} span={span}>
                {ranges.join(", ")}
              </Dated>
            ))}
          </div>
        ) : (
          "Any"
        ),
    },
  ];
  return (
    <Rows
      label="Providers"
      columns={columns}
      rows={items}
      keyOf={({ stateId }) => stateId}
      ordering={ordering}
    />
  );
}
