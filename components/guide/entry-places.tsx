import type { ReactNode } from "react";
import type { CompanionGuide } from "@/lib/core/guide/guide";
import { placesOfEdit } from "@/lib/core/guide/places";
import { Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Panel } from "../ui/panel";

export function EntryPlaces({ guide, code }: { guide: CompanionGuide; code: string }): ReactNode {
  const places = placesOfEdit(guide, code);
  if (places.length === 0) return null;
  return (
    <Panel title="Where to look">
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
    </Panel>
  );
}
