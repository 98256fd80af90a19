import type { ReactNode } from "react";
import type { CompanionGuide } from "@/lib/core/guide/guide";
import { type GuidePlace, placesOfEdit } from "@/lib/core/guide/places";
import { Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Panel } from "../ui/panel";
import { Folded } from "./folded";

const IN_VIEW = 6;

export function EntryPlaces({ guide, code }: { guide: CompanionGuide; code: string }): ReactNode {
  const places = placesOfEdit(guide, code);
  if (places.length === 0) return null;
  const rows = <PlaceRows places={places} />;
  return (
    <Panel title="Where it is checked">
      {places.length <= IN_VIEW ? (
        rows
      ) : (
        <div className="[&_summary]:px-4 [&_summary]:py-2.5 [&_summary]:text-base">
          <Folded summary={`In ${places.length} places`}>{rows}</Folded>
        </div>
      )}
    </Panel>
  );
}

function PlaceRows({ places }: { places: readonly GuidePlace[] }): ReactNode {
  return (
    <Rows
      label="Places in the layouts"
      rows={places}
      keyOf={({ links }) => links[0]!.href}
      columns={[
        {
          heading: "Place",
          cell: ({ noun, reference, name, within }) => (
            <div className="min-w-40">
              {noun === "Loop" && "Loop "}
              <span className="font-mono font-medium">{reference}</span> {name}
              <Aside>{within}</Aside>
            </div>
          ),
        },
        {
          heading: "In the layout of",
          cell: ({ links }) => (
            <div className="flex flex-wrap gap-x-3 gap-y-1">
              {links.map(({ label, href }) => (
                <a key={href} href={href} className="link">
                  {label}
                </a>
              ))}
            </div>
          ),
        },
      ]}
    />
  );
}
